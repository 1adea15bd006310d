Profile: Fhir_ru_patient
Parent: Patient
Id: fhir-ru-patient
Description: "A patient with a clinic card, a SNILS and a compulsory medical insurance (OMS) policy."
* . 1..1 MS

* identifier 3..3 MS
* insert ClosedSlicing(identifier, pattern, type)
* identifier contains cardNumber 1..1 MS and snilsNumber 1..1 MS and omsNumber 1..1 MS

* insert TypedIdentifier(cardNumber, usual)
* identifier[cardNumber]
  * type from PatientIdentifierTypes (required)
  * type.coding.system = "http://terminology.hl7.org/CodeSystem/v2-0203"
  * type.coding.code = #MR
  * type.coding.display = "Medical record number"
  * system = "urn:fhir-ru:entity:ehr"

* insert TypedIdentifier(snilsNumber, official)
* identifier[snilsNumber]
  * type from PatientIdentifierTypes (required)
  * type.coding.system = "http://fhir.ru/fhir/CodeSystem/fhir-ru-cs-identifier-type"
  * type.coding.code = #snils
  * type.coding.display = "СНИЛС"
  * system = "urn:oid:1.2.643.100.3"

* insert TypedIdentifier(omsNumber, official)
* identifier[omsNumber]
  * type from NsiPolicyTypes (required)
  * type.coding.system = "https://nsi.rosminzdrav.ru/#!/refbook/1.2.643.5.1.13.13.11.1035"
  * assigner 1..1 MS
  * assigner.identifier 1..1 MS
  * assigner.identifier.system 1..1 MS
  * assigner.identifier.system = "urn:oid:1.2.643.5.1.13.13.99.2.183:SMOCOD"
  * assigner.identifier.value 1..1 MS
  * assigner.display 1..1 MS

* name 1..1 MS
  * use 1..1 MS
  * use = #official
  * family 1..1 MS
  * given 1..2 MS

* telecom 1..* MS
* insert ClosedSlicing(telecom, value, system)
* telecom contains phoneTelecom 1..* MS and emailTelecom 0..* MS
* insert RankedTelecom(phoneTelecom, phone)
* insert RankedTelecom(emailTelecom, email)

* gender 1..1 MS
* gender.extension contains NsiGender named nsiGender 1..1 MS
* birthDate 1..1 MS

* address 2..2 MS
* address only Fhir_ru_address_rucore
* insert ClosedSlicing(address, value, use)
* address contains regAddress 1..1 MS and livAddress 0..1 MS
* insert AddressFor(regAddress, home)
* insert AddressFor(livAddress, temp)

RuleSet: ClosedSlicing(path, type, discriminator)
* {path} ^slicing.discriminator.type = #{type}
* {path} ^slicing.discriminator.path = "{discriminator}"
* {path} ^slicing.rules = #closed

RuleSet: TypedIdentifier(slice, use)
* identifier[{slice}]
  * use 1..1 MS
  * use = #{use}
  * type 1..1 MS
  * type.coding 1..1 MS
  * type.coding.system 1..1 MS
  * type.coding.code 1..1 MS
  * type.coding.display 1..1 MS
  * system 1..1 MS
  * value 1..1 MS

RuleSet: RankedTelecom(slice, system)
* telecom[{slice}]
  * system 1..1
  * system = #{system}
  * value 1..1 MS
  * rank 1..1 MS

RuleSet: AddressFor(slice, use)
* address[{slice}]
  * use 1..1 MS
  * use = #{use}
  * text 1..1 MS
  * state 1..1 MS
  * city and district and postalCode MS
