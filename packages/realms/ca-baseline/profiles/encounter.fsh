Profile: EncounterProfile
Parent: Encounter
Id: profile-encounter
Description: "A visit or a stay."
* identifier and status and class and type MS
* type from EncounterType (preferred)
* subject 1.. MS
* subject only Reference(PatientProfile)
* participant MS
  * individual only Reference(PractitionerProfile or PractitionerRoleProfile)
* reasonCode MS
* reasonReference only Reference(ConditionProfile or ProcedureProfile or ObservationProfile or ImmunizationRecommendationProfile)
* diagnosis MS
  * condition only Reference(ConditionProfile or ProcedureProfile)
  * rank MS
* hospitalization MS
  * origin only Reference(LocationProfile or OrganizationProfile)
  * destination only Reference(LocationProfile or OrganizationProfile)
  * dischargeDisposition from $discharge-disposition (preferred)
* location.location only Reference(LocationProfile)
* serviceProvider only Reference(OrganizationProfile)
* partOf only Reference(EncounterProfile)
