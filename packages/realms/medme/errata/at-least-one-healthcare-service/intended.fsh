RuleSet: AppointmentHasService
* obeys at-least-one-healthcare-service
