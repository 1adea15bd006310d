Profile: PatientProfile
Parent: Patient
Id: profile-patient
Description: "A person who receives care."
* extension contains
    ExtensionAboriginalIdentityGroup named aboriginalidentitygroup 0..1 and
    ExtensionAboriginalIdentityIndicator named aboriginalidentityindicator 0..1 and
    ExtensionBirthSex named birthsex 0..1 and
    ExtensionEthnicity named ethnicity 0..1
* identifier only IdentifierCABaseline
* insert Sliced(identifier, pattern, type, open)
// The health number that a province or territory issues
* identifier contains JHN 0..*
* identifier[JHN]
  * extension contains ExtensionIdentifierVersion named versionCode 0..1
  * type 1..
  * type = $v2-0203#JHN
* name MS
* name obeys ipa-pat-2
* insert SystemAndValue(telecom)
* birthDate MS
* insert PreferredAddress
* address.extension contains ExtensionNoFixedAddress named noFixedAddress 0..1

Invariant: ipa-pat-2
Description: "A name needs either some of family, given and text, or a data-absent-reason extension, and not both"
Severity: #error
Expression: "(family.exists() or given.exists() or text.exists()) xor extension.where(url='http://hl7.org/fhir/StructureDefinition/data-absent-reason').exists()"
