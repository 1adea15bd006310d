Profile: ProcedureProfile
Parent: Procedure
Id: profile-procedure
Description: "Something done to or for a patient, or the statement that nothing is known to have been."
* partOf only Reference(ProcedureProfile or ObservationProfile or MedicationAdministrationProfile)
* code 1..
* insert ProcedureCodes
* subject only Reference(PatientProfile)
* encounter only Reference(EncounterProfile)
* performed[x] 1..
* recorder only Reference(PractitionerProfile or PractitionerRoleProfile or PatientProfile or RelatedPerson)
* asserter only Reference(PractitionerProfile or PractitionerRoleProfile or PatientProfile or RelatedPerson)
* performer.actor only Reference(PractitionerProfile or PractitionerRoleProfile or OrganizationProfile or PatientProfile or RelatedPerson or DeviceProfile)
* location only Reference(LocationProfile)
* reasonReference only Reference(ConditionProfile or ObservationProfile or ProcedureProfile or DiagnosticReportProfile or DiagnosticReportNoteProfile or DocumentReferenceProfile)
* complicationDetail only Reference(ConditionProfile)
* usedReference only Reference(DeviceProfile or MedicationProfile or Substance)

RuleSet: ProcedureCodes
* code from $procedure-code (preferred)
* code ^binding.extension[0].url = "http://hl7.org/fhir/tools/StructureDefinition/additional-binding"
* code ^binding.extension[0].extension[0].url = "purpose"
* code ^binding.extension[0].extension[0].valueCode = #candidate
* code ^binding.extension[0].extension[1].url = "valueSet"
* code ^binding.extension[0].extension[1].valueCanonical = "https://fhir.infoway-inforoute.ca/ValueSet/CCI"
* insert Sliced(code.coding, pattern, $this, open)
* code.coding contains absentOrUnknownProcedure 0..1
* code.coding[absentOrUnknownProcedure] from $absent-procedures (required)

Profile: ServiceRequestProfile
Parent: ServiceRequest
Id: profile-servicerequest
Description: "An order or a referral."
* identifier and requisition and status and intent and category and code.coding MS
* subject and authoredOn and requester and performer MS
* basedOn only Reference(ServiceRequestProfile or MedicationRequestProfile)
* replaces only Reference(ServiceRequestProfile)
* category ^binding.strength = #preferred
* insert Sliced(code.coding, value, system, open)
* code.coding contains LabOrder 0..* and @default 0..*
* code.coding[LabOrder] from $pCLOCD (preferred)
* insert SystemAndCode(code.coding[LabOrder])
* insert SystemAndCode(code.coding[@default])
* subject only Reference(PatientProfile or LocationProfile or DeviceProfile)
* encounter only Reference(EncounterProfile)
* requester 1..
* requester only Reference(PractitionerProfile or PractitionerRoleProfile or OrganizationProfile or PatientProfile or DeviceProfile)
* performer only Reference(PractitionerProfile or PractitionerRoleProfile or OrganizationProfile or PatientProfile or DeviceProfile)
* locationReference only Reference(LocationProfile)
* reasonCode ^binding.strength = #preferred
* reasonReference only Reference(ConditionProfile or ObservationProfile or DiagnosticReportProfile or DiagnosticReportNoteProfile or DocumentReferenceProfile)
