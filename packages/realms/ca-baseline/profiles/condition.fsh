Profile: ConditionProfile
Parent: Condition
Id: profile-condition
Description: "A problem or a diagnosis."
* clinicalStatus and code and code.coding and subject and onset[x] MS
* code from $health-condition (preferred)
* subject only Reference(PatientProfile)
* encounter only Reference(EncounterProfile)
* recorder only Reference(PractitionerProfile or PractitionerRoleProfile or PatientProfile or RelatedPerson)
* asserter only Reference(PractitionerProfile or PractitionerRoleProfile or PatientProfile or RelatedPerson)
