RuleSet: AppointmentHasPatient
* obeys at-least-one-patient
