Profile: MedMePharmacyOrganization
Parent: Organization
Id: medme-pharmacy-organization
Description: "The business that runs a pharmacy."
* insert CACoreOrganization
* id 1..1
* meta 1..1
* insert SliceBy(identifier, value, system, closed)
* identifier 1..2
* identifier contains organizationId 1..1 and organizationCode 0..1
* insert EntitySystem(identifier[organizationId], organization/id)
* insert EntitySystem(identifier[organizationCode], organization/enterprise-code)
* active 1..1
* type 1..*
* type.coding.system = "http://terminology.hl7.org/CodeSystem/organization-type" (exactly)
* type.coding.code = #prov
* type.coding.display = "Healthcare Provider"
