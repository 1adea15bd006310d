Profile: MedMePharmacyPatient
Parent: Patient
Id: medme-pharmacy-patient
Description: "A customer of a pharmacy."
* insert CACorePatient
* meta 1..1
* meta.source 1..1
* extension contains LocationId named locationId 1..1
* identifier contains patientId 1..1 MS and jhn 0..1 MS
* identifier[patientId] obeys medme-identifier-required
* identifier[patientId].type = $IdentifierType#MR
* identifier[jhn] obeys jhn-extension-format
* identifier[jhn].extension 0..1
* identifier[jhn].type = $IdentifierType#JHN
// SUSHI would make a discriminator mandatory. As published it is not.
* identifier[patientId].type ^min = 0
* identifier[jhn].type ^min = 0
* identifier obeys medme-pcid-system-check
* insert PatientHasOnePcidAtMost
* active 1..1
* name.family 1..1
* name.given 1..*
* telecom.system 1..1
* telecom.system from http://hl7.org/fhir/ValueSet/contact-point-system (required)
* telecom.use from http://hl7.org/fhir/ValueSet/contact-point-use (required)
* gender 1..1
* gender from http://hl7.org/fhir/ValueSet/administrative-gender (required)
* contact.relationship.coding 1..1
* contact.relationship.coding.code 1..1
* insert ContactRelationshipSystem
* contact.telecom.system 1..1
* contact.telecom.system from http://hl7.org/fhir/ValueSet/contact-point-system (required)
* contact.telecom.value 1..1
* insert OneLanguageCoding(communication.language)
* managingOrganization 1..1
* managingOrganization only Reference(MedMePharmacyOrganization)

RuleSet: ContactRelationshipSystem
* contact.relationship.coding.system = "http://hl7.org/fhir/ValueSet/patient-contactrelationship" (exactly)

Invariant: medme-identifier-required
Description: "The identifier of type MR must have the system https://fhir.medmehealth.com/pharmacy-services/systems/entity/patient/id, with or without organization/<id>/ before patient/id"
Severity: #error
Expression: "system.matches('https://fhir\\.medmehealth\\.com/pharmacy-services/systems/entity/(organization/[^/]+/)?patient/id')"

Invariant: jhn-extension-format
Description: "A health number's version extension must hold the version code as a valueString"
Severity: #error
Expression: "extension.where(url = 'http://hl7.org/fhir/ca/baseline/StructureDefinition/ext-identifierversion').all(valueString.exists() and valueString.length() > 0)"

Invariant: medme-pcid-system-check
Description: "An identifier in the pc-id system must have the type PT"
Severity: #error
Expression: "where(system = 'https://fhir.medmehealth.com/pharmacy-services/systems/entity/patient/pc-id').all(type.coding.where(system='http://terminology.hl7.org/CodeSystem/v2-0203' and code='PT').exists())"

RuleSet: PatientHasOnePcidAtMost
* identifier obeys medme-pcid-count

Invariant: medme-pcid-count
Description: "No two identifiers may be in the pc-id system"
Severity: #error
Expression: "where(system = 'https://fhir.medmehealth.com/pharmacy-services/systems/entity/patient/pc-id').count() <= 1"

Extension: LocationId
Id: location-id
Description: "The store that the patient is registered at."
Context: Patient
* insert RequiredValue(string)
