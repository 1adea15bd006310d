Alias: $gender = http://terminology.hl7.org/CodeSystem/v3-AdministrativeGender
Alias: $v3-NullFlavor = http://terminology.hl7.org/CodeSystem/v3-NullFlavor
Alias: $identity-type = https://fhir.infoway-inforoute.ca/CodeSystem/aboriginalidentitytype

CodeSystem: AboriginalIdentityType
Id: aboriginalidentitytype
Description: "The three Indigenous peoples of Canada, alone and in each combination."
* ^url = "https://fhir.infoway-inforoute.ca/CodeSystem/aboriginalidentitytype"
* ^caseSensitive = true
* #firstnations "First Nations"
* #inuit "Inuit"
* #metis "Metis"
* #firstnations-inuit "First Nations and Inuit"
* #firstnations-metis "First Nations and Metis"
* #firstnations-inuit-metis "First Nations, Inuit and Metis"
* #inuit-metis "Inuit and Metis"

ValueSet: AboriginalIdentityGroup
Id: aboriginalidentitygroup
Description: "An Indigenous identity, or why none is recorded."
* insert AtInfoway(aboriginalidentitygroup)
* include codes from valueset https://fhir.infoway-inforoute.ca/ValueSet/aboriginalidentitytype
* $data-absent-reason#asked-unknown
* $data-absent-reason#not-asked
* $data-absent-reason#asked-declined
// The guide lacks the value set that this one includes, but it publishes the expansion.
* ^expansion.timestamp = "2020-09-23T10:00:00Z"
* insert Expands($identity-type, firstnations)
* insert Expands($identity-type, inuit)
* insert Expands($identity-type, metis)
* insert Expands($identity-type, firstnations-inuit)
* insert Expands($identity-type, firstnations-metis)
* insert Expands($identity-type, firstnations-inuit-metis)
* insert Expands($identity-type, inuit-metis)
* insert Expands($data-absent-reason, asked-unknown)
* insert Expands($data-absent-reason, not-asked)
* insert Expands($data-absent-reason, asked-declined)

RuleSet: Expands(system, code)
* ^expansion.contains[+].system = {system}
* ^expansion.contains[=].code = #{code}

ValueSet: AboriginalIdentityIndicator
Id: aboriginalidentityindicator
Description: "Yes, no, or why there is no answer."
* insert AtInfoway(aboriginalidentityindicator)
* include codes from valueset http://terminology.hl7.org/ValueSet/v2-0136
* $data-absent-reason#not-asked
* $data-absent-reason#asked-declined

ValueSet: BirthSex
Id: birthsex
Description: "Female, male or unknown."
* $gender#F
* $gender#M
* $v3-NullFlavor#UNK
