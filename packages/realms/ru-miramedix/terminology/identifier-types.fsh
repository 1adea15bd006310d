// The guide shows neither this value set's URL nor its content, so the URL is this package's own. The codes are the two
// that the profile's patterns demand; any others could not be used where it is bound.
ValueSet: PatientIdentifierTypes
Id: patient-identifier-types
Description: "The types of a clinic card number and of a SNILS."
* ^url = "urn:fhir-realms:ru-miramedix:patient-identifier-types"
* http://terminology.hl7.org/CodeSystem/v2-0203#MR
* http://fhir.ru/fhir/CodeSystem/fhir-ru-cs-identifier-type#snils
