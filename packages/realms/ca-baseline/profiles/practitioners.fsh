Profile: PractitionerProfile
Parent: Practitioner
Id: profile-practitioner
Description: "A person who gives care."
* identifier only IdentifierCABaseline
* identifier and name MS
* name obeys ca-baseline-practitioner-name
* insert PreferredAddress

Invariant: ca-baseline-practitioner-name
Description: "A name needs either some of family and given, or a data-absent-reason extension, and not both"
Severity: #error
Expression: "(family.exists() or given.exists()) xor extension.where(url='http://hl7.org/fhir/StructureDefinition/data-absent-reason').exists()"

Profile: PractitionerProfileRegistry
Parent: PractitionerProfile
Id: profile-practitioner-registry
Description: "A practitioner as a provider registry holds one."
* extension contains ExtensionDeceased named deceased 0..1
* identifier 1..
* name 1..
* telecom and birthDate MS
* insert Sliced(qualification.code.coding, pattern, system, open)
* insert SystemAndCode(qualification.code.coding)
* qualification.code
  * coding contains Registry 0..* and eReferral 0..*
  * coding[Registry].system = "https://fhir.infoway-inforoute.ca/CodeSystem/scpqual" (exactly)
  * coding[eReferral].system = "https://fhir.infoway-inforoute.ca/CodeSystem/scptype" (exactly)

Profile: PractitionerRoleProfile
Parent: PractitionerRole
Id: profile-practitionerrole
Description: "What a practitioner does, where, and for whom."
* identifier only IdentifierCABaseline
* practitioner only Reference(PractitionerProfile)
* code from $provider-role (preferred)
* specialty from $specialty (preferred)
* telecom.system MS
* telecom.value 1..

Profile: PractitionerRoleProfileRegistry
Parent: PractitionerRoleProfile
Id: profile-practitionerrole-registry
Description: "A role as a provider registry holds one."
* extension contains
    ExtensionRoleStatus named status 0..1 and
    ExtensionStatusReason named statusReason 0..1
* practitioner 1.. MS
* specialty and telecom MS
* telecom.system 1..
