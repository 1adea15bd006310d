Profile: MedicationProfile
Parent: Medication
Id: profile-medication
Description: "A drug."
* extension contains $strength named medicationstrength 0..1
* code 1.. MS
* code from $medicinal-product (preferred)
* code
  * coding and coding.system and coding.code and text MS
  * coding.extension contains $representative named isRepresentative 0..1
  * insert SystemAndCode(coding)
* manufacturer only Reference(OrganizationProfile)
* form from $dispensable-drug-form (example)

RuleSet: DrugForPatient
* status and medication[x] and subject MS
* medication[x] only CodeableConcept or Reference(MedicationProfile)
* medication[x] from $medicinal-product (preferred)
* subject only Reference(PatientProfile)

Profile: MedicationRequestProfile
Parent: MedicationRequest
Id: profile-medicationrequest
Description: "A prescription."
* insert DrugForPatient
* authoredOn and dosageInstruction and dosageInstruction.text MS
* reported[x] only boolean or Reference(PatientProfile or PractitionerProfile or PractitionerRoleProfile or RelatedPerson or OrganizationProfile)
* encounter only Reference(EncounterProfile)
* requester only Reference(PractitionerProfile or PractitionerRoleProfile or OrganizationProfile or PatientProfile or RelatedPerson or DeviceProfile)
* performer only Reference(PractitionerProfile or PractitionerRoleProfile or OrganizationProfile or PatientProfile or DeviceProfile or RelatedPerson or CareTeam)
* recorder only Reference(PractitionerProfile or PractitionerRoleProfile)
* reasonReference only Reference(ConditionProfile or ObservationProfile)
* basedOn only Reference(CarePlan or MedicationRequestProfile or ServiceRequest or ImmunizationRecommendationProfile)
* dispenseRequest.performer only Reference(OrganizationProfile)
* priorPrescription only Reference(MedicationRequestProfile)

Profile: MedicationDispenseProfile
Parent: MedicationDispense
Id: profile-medicationdispense
Description: "A supply of a drug that is handed out."
* extension contains
    $rendered-dosage named renderedDosageInstruction 0..1 and
    $quantity-remaining named quantityRemaining 0..1
* insert DrugForPatient
* performer.actor and quantity and whenPrepared and dosageInstruction and dosageInstruction.text MS
* partOf only Reference(ProcedureProfile)
* subject 1..
* context only Reference(EncounterProfile or EpisodeOfCare)
* performer.actor only Reference(PractitionerProfile or PractitionerRoleProfile or OrganizationProfile or PatientProfile or DeviceProfile or RelatedPerson)
* location only Reference(LocationProfile)
* authorizingPrescription only Reference(MedicationRequestProfile)
* destination only Reference(LocationProfile)
* receiver only Reference(PatientProfile or PractitionerProfile)
* dosageInstruction.extension contains $dosage-relationship named instructionRelationship 0..1
* substitution.responsibleParty only Reference(PractitionerProfile or PractitionerRoleProfile)

Profile: MedicationAdministrationProfile
Parent: MedicationAdministration
Id: profile-medicationadministration
Description: "A dose that is given."
* insert DrugForPatient
* context and effective[x] and performer and performer.actor and dosage and dosage.text MS
* partOf only Reference(MedicationAdministrationProfile or ProcedureProfile)
* context only Reference(EncounterProfile or EpisodeOfCare)
* performer.actor only Reference(PractitionerProfile or PractitionerRoleProfile or PatientProfile or RelatedPerson or DeviceProfile)
* reasonReference only Reference(ConditionProfile or ObservationProfile or DiagnosticReportProfile or DiagnosticReportNoteProfile)
* request only Reference(MedicationRequestProfile)
* device only Reference(DeviceProfile)

Profile: MedicationStatementProfile
Parent: MedicationStatement
Id: profile-medicationstatement
Description: "What someone says that a patient takes."
* insert DrugForPatient
* effective[x] and informationSource and dosage and dosage.text MS
* basedOn only Reference(MedicationRequestProfile or CarePlan or ServiceRequest)
* partOf only Reference(MedicationAdministrationProfile or MedicationDispenseProfile or MedicationStatementProfile or ProcedureProfile or ObservationProfile)
* context only Reference(EncounterProfile or EpisodeOfCare)
* informationSource only Reference(PatientProfile or PractitionerProfile or PractitionerRoleProfile or RelatedPerson or OrganizationProfile)
* derivedFrom only Reference(MedicationRequestProfile or MedicationDispenseProfile or Claim or ObservationProfile or QuestionnaireResponse)
* reasonReference only Reference(ConditionProfile or ObservationProfile or DiagnosticReportProfile or DiagnosticReportNoteProfile)
