RuleSet: ScheduleHasLocation
* obeys at-least-one-location

Invariant: at-least-one-location
Description: "Schedule.actor must include a reference that starts with Location/"
Severity: #error
Expression: "actor.where(reference.startsWith('Location/')).exists()"
