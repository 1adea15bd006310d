Alias: $Fias = http://fhir.ru/fhir/Extension/fhir-ru-ext-fias

Profile: Fhir_ru_address_rucore
Parent: Address
Id: fhir-ru-address-rucore
Description: "An address that may carry its entry in FIAS, the federal address register."
* extension contains $Fias named fias 0..1
