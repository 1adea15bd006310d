Alias: $IndigenousIdentity = http://fhir.infoway-inforoute.ca/cacore/StructureDefinition/indigenous-identity-ca-core
Alias: $RacializedGroup = http://fhir.infoway-inforoute.ca/cacore/StructureDefinition/racialized-group-ca-core
Alias: $Pronouns = http://fhir.infoway-inforoute.ca/cacore/StructureDefinition/individual-pronouns-ca-core
Alias: $CommunicationBarrier = http://fhir.infoway-inforoute.ca/cacore/StructureDefinition/ext-communicationbarrier
Alias: $RecordedSexOrGender = http://hl7.org/fhir/StructureDefinition/individual-recordedSexOrGender
Alias: $GenderIdentity = http://hl7.org/fhir/StructureDefinition/individual-genderIdentity
Alias: $BirthTime = http://hl7.org/fhir/StructureDefinition/patient-birthTime

RuleSet: CACorePatient
* extension contains
    $IndigenousIdentity named indigenousIdentity 0..* and
    $RacializedGroup named racializedGroup 0..* and
    $RecordedSexOrGender named recordedSexOrGender 0..* and
    $GenderIdentity named genderIdentity 0..* and
    $Pronouns named pronouns 0..* and
    ExtensionBirthSex named birthsex 0..* and
    $CommunicationBarrier named CommunicationBarrier 0..*
* extension[recordedSexOrGender]
  * extension[value].value[x] from https://fhir.infoway-inforoute.ca/ValueSet/recordedgender (extensible)
  * extension[type].value[x] from https://fhir.infoway-inforoute.ca/ValueSet/recordedgendertype (required)
  * extension[type].value[x] = $LOINC#99502-7 "Recorded sex or gender"
* extension[genderIdentity]
  * extension[value].value[x] from https://fhir.infoway-inforoute.ca/ValueSet/genderidentityvaluecode (extensible)
* identifier MS
* insert SliceBy(identifier, pattern, type, open)
* insert CACoreHealthNumber
* insert CACoreRecordNumber
* name 1..* MS
* name obeys ca-core-pat-1
* name.family and name.given and name.period.end MS
* telecom and telecom.system and telecom.use and telecom.period.end MS
* telecom.value 1..1 MS
* gender MS
* birthDate.extension contains $BirthTime named birthTime 0..1
* address and address.line and address.city and address.postalCode and address.country MS
* insert CACoreAddress
* communication.language ^binding.valueSet = "http://terminology.hl7.org/NamingSystem/iso639-3"
* generalPractitioner MS
  * ^type.targetProfile[0] = "http://fhir.infoway-inforoute.ca/cacore/StructureDefinition/practitioner-ca-core"
  * ^type.targetProfile[1] = "http://fhir.infoway-inforoute.ca/cacore/StructureDefinition/practitionerRole-ca-core"
  * ^type.targetProfile[2] = "http://fhir.infoway-inforoute.ca/cacore/StructureDefinition/organization-ca-core"

RuleSet: CACoreHealthNumber
* identifier contains JHN 0..*
* identifier[JHN].extension contains ExtensionIdentifierVersion named versionCode 0..1
* identifier[JHN].type 1..1 MS
* identifier[JHN].type = $IdentifierType#JHN "Jurisdictional Health Number"
* insert SystemAndValue(identifier[JHN])

RuleSet: CACoreRecordNumber
* identifier contains MRN 0..*
* identifier[MRN].type 1..1 MS
* identifier[MRN].type = $IdentifierType#MR "Medical Record Number"
* insert SystemAndValue(identifier[MRN])

Invariant: ca-core-pat-1
Description: "A name needs a family name or a given name"
Severity: #error
Expression: "(family.exists() or given.exists())"
