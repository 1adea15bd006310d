// What MedMe inherits from CA Core+ 1.0.1-dft-preballot, as far as MedMe's snapshots show it. They hide whatever MedMe
// overrides, so these are rule sets, and not profiles that would claim CA Core+'s URLs.

RuleSet: CACoreHealthcareService
* identifier MS
* insert SystemAndValue(identifier)
* type 1..1 MS
* name MS

RuleSet: CACoreLocation
* identifier and identifier.value and status and name and type MS
* identifier.system 1..1 MS
* telecom and telecom.system MS
* telecom.value 1..1 MS
* address and address.text and address.city and address.postalCode and address.country MS
* insert CACoreAddress
* partOf ^type.targetProfile[0] = "http://fhir.infoway-inforoute.ca/cacore/StructureDefinition/location-ca-core"

RuleSet: CACoreOrganization
* insert SystemAndValue(identifier)
* name 1..1 MS
* insert SystemAndValue(telecom)
* address.line and address.city and address.state and address.postalCode and address.country MS

RuleSet: CACoreAddress
* address ^type.profile[0] = "http://fhir.infoway-inforoute.ca/cacore/StructureDefinition/address-ca-core"

RuleSet: SystemAndValue(path)
* {path}.system 1..1 MS
* {path}.value 1..1 MS
