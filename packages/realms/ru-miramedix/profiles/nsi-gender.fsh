// The guide does not show this extension's context, so none is enforced.
Extension: NsiGender
Id: fhir-ru-ext-nsi-gender
Description: "A patient's sex as the Ministry of Health's NSI list codes it."
Context: Element
* ^url = "http://fhir.ru/fhir/Extension/fhir-ru-ext-nsi-gender"
* value[x] only Coding
* value[x] from NsiSexes (required)
