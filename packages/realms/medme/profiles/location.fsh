Profile: MedMePharmacyLocation
Parent: Location
Id: medme-pharmacy-location
Description: "One pharmacy store."
* insert CACoreLocation
* id 1..1
* meta 1..1
* insert SliceBy(identifier, value, system, closed)
* identifier 2..2
* identifier contains locationId 1..1 MS and storeNumber 1..1 MS
* insert EntitySystem(identifier[locationId], location/id)
* identifier[locationId].value 1..1
* insert EntitySystem(identifier[storeNumber], location/store-number)
* identifier[storeNumber].value 1..1
* status 1..1
* name 1..1
* insert SliceBy(type, value, coding.system, open)
* type contains outpatientPharmacy 1..1 MS
* type[outpatientPharmacy].coding.system 1..1
* type[outpatientPharmacy].coding.system = "http://terminology.hl7.org/CodeSystem/v3-RoleCode" (exactly)
* type[outpatientPharmacy].coding.code = #PHARM
* type[outpatientPharmacy].coding.display = "Pharmacy"
* insert SliceBy(telecom, value, system, open)
* telecom contains phone 1..1 MS and fax 0..1 MS and email 0..1 MS
* insert WorkTelecom(phone)
* insert WorkTelecom(fax)
* insert WorkTelecom(email)
* address 1..1
* address.state 1..1
* address.postalCode 1..1
* address.country 1..1
* position 1..1
* managingOrganization 1..1
* managingOrganization only Reference(MedMePharmacyOrganization)

RuleSet: WorkTelecom(system)
* telecom[{system}].system 1..1
* telecom[{system}].system = #{system}
* telecom[{system}].use = #work
