Profile: MedMePharmacySchedule
Parent: Schedule
Id: medme-pharmacy-schedule
Description: "A calendar at a pharmacy, with the services that can be booked in it."
* id 1..1
* meta 1..1
* insert SliceBy(identifier, value, system, closed)
* identifier 2..2
* identifier contains scheduleId 1..1 and scheduleName 1..1
* insert EntitySystem(identifier[scheduleId], schedule/id)
* identifier[scheduleId].value 1..1
* insert EntitySystem(identifier[scheduleName], schedule/name)
* identifier[scheduleName].value 1..1
* active 1..1
* actor only Reference(MedMePharmacyHealthcareService or MedMePharmacyLocation)
* insert ScheduleHasLocation

RuleSet: ScheduleHasLocation
* actor obeys at-least-one-location

Invariant: at-least-one-location
Description: "The actors must include a reference that starts with Location/"
Severity: #error
Expression: "where(reference.startsWith('Location/')).count() >= 1"
