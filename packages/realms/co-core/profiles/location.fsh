Profile: CareDeliveryLocationCO
Parent: Location
Id: CareDeliveryLocationCO
Description: "A site where a Colombian provider gives care."
* meta.profile = "http://co.fhir.guide/core/StructureDefinition/CareDeliveryLocationCO"
* identifier 1..
  * use = #official (exactly)
  * system = "http://co.fhir.guide/NamingSystem/REPS" (exactly)
  * value 1..
* status 1.. MS
* name 1.. MS
* type.coding
  * system = "http://terminology.hl7.org/CodeSystem/v3-RoleCode" (exactly)
  * code = #HOSP (exactly)
  * display = "Hospital" (exactly)
* telecom ^slicing.discriminator.type = #value
* telecom ^slicing.discriminator.path = "id"
* telecom ^slicing.rules = #open
* insert Telecom(TelecomPhone, phone)
* insert Telecom(TelecomMobile, phone)
* telecom[TelecomMobile].use 1..
* telecom[TelecomMobile].use = #mobile (exactly)
* insert Telecom(TelecomEmail, email)
* insert Telecom(TelecomURL, url)
* address 1..
  * use 1..
  * use = #work (exactly)
  * type 1..
  * type = #physical (exactly)
  * text 1..
  * city 1.. MS
    * extension contains ExtensionDivipolaMunicipality named ExtensionDivipolaMunicipality 0..1 MS
  * state 1.. MS
    * extension contains ExtensionDivipolaDepartment named ExtensionDivipolaDepartment 0..1 MS
  * country 1.. MS
  * country = "CO" (exactly)
* managingOrganization 1.. MS
// "only Reference(...)" would need the definition, which the realm does not hold.
* managingOrganization ^type.targetProfile = "http://co.fhir.guide/core/StructureDefinition/CareDeliveryOrganizationCO"

// A contact point joins a slice by its element id, such as "TelecomPhone-0".
RuleSet: Telecom(slice, system)
* telecom contains {slice} 0..*
* telecom[{slice}]
  * id 1..
  * id = "{slice}-0"
  * system 1..
  * system = #{system} (exactly)
  * value 1..
