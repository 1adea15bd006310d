Alias: $sct = http://snomed.info/sct

RuleSet: AtInfoway(id)
* ^url = "https://fhir.infoway-inforoute.ca/ValueSet/{id}"

ValueSet: EncounterType
Id: encountertype
Description: "The kinds of encounter in SNOMED CT."
* insert AtInfoway(encountertype)
* include codes from system $sct where concept is-a #308335008

// The guide publishes these three without their codes.

ValueSet: HealthcareProviderRoleType
Id: healthcareproviderroletype
* insert AtInfoway(healthcareproviderroletype)

ValueSet: PractitionerSpecialty
Id: practitionerspecialty
* insert AtInfoway(practitionerspecialty)

ValueSet: QualifiedRoleType
Id: qualifiedroletype
* insert AtInfoway(qualifiedroletype)

// These four give Infoway's value sets a URL within the guide. No profile binds to them.

ValueSet: HealthConcernCode
Id: healthconcerncode
* include codes from valueset $health-concern

ValueSet: PrescriptionDrugForm
Id: prescriptiondrugform
* include codes from valueset https://fhir.infoway-inforoute.ca/ValueSet/prescriptiondrugform

ValueSet: PrescriptionMedicinalProduct
Id: prescriptionmedicinalproduct
* include codes from valueset $medicinal-product

ValueSet: VaccineCodes
Id: vaccinecodes
* include codes from valueset
    https://fhir.infoway-inforoute.ca/ValueSet/vaccineadministeredtradenamecode and
    https://fhir.infoway-inforoute.ca/ValueSet/vaccinehistoricalnamecode
