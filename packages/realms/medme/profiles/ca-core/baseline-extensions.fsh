// CA Core+ takes these from CA Baseline, where they are the same in 1.1.0 and 1.2.0.

Extension: ExtensionIdentifierVersion
Id: ext-identifierversion
Description: "The version code on a health card."
Context: Patient.identifier
* ^url = "http://hl7.org/fhir/ca/baseline/StructureDefinition/ext-identifierversion"
* ^version = "1.2.0"
* . 0..1
* insert RequiredValue(string)
* value[x] MS

Extension: ExtensionBirthSex
Id: ext-patientbirthsex
Description: "The sex recorded at birth."
Context: Patient
* ^url = "http://hl7.org/fhir/ca/baseline/StructureDefinition/ext-patientbirthsex"
* ^version = "1.2.0"
* . 0..1
* url MS
* insert RequiredValue(Coding)
* value[x] MS
* value[x].system 1..1
* value[x].code 1..1
