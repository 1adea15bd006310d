// The guide does not forbid nested extensions, as SUSHI would without `extension 0..*`.

RuleSet: OneCoding(valueSet, strength)
* . ..1
* value[x] 1..
* value[x] only Coding
* value[x] from {valueSet} ({strength})
* insert SystemAndCode(value[x])

Extension: ExtensionAboriginalIdentityGroup
Id: ext-aboriginalidentitygroup
Description: "The Indigenous peoples with whom a patient identifies."
Context: Patient
* extension 0..*
* insert OneCoding(AboriginalIdentityGroup, preferred)

Extension: ExtensionAboriginalIdentityIndicator
Id: ext-aboriginalidentityindicator
Description: "Whether a patient identifies as Indigenous."
Context: Patient
* extension 0..*
* insert OneCoding(AboriginalIdentityIndicator, preferred)

Extension: ExtensionEthnicity
Id: ext-ethnicity
Description: "The ethnic group with which a patient identifies."
Context: Patient
* extension 0..*
* insert OneCoding(EthnicityCode, preferred)

Extension: ExtensionBirthSex
Id: ext-patientbirthsex
Description: "The sex that was recorded when a patient was born."
Context: Patient
* extension 0..*
* insert OneCoding(BirthSex, example)
* url and value[x] MS

Extension: ExtensionIdentifierVersion
Id: ext-identifierversion
Description: "The version code on a health card."
Context: Patient.identifier
* extension 0..*
* . ..1
* value[x] 1.. MS
* value[x] only string

Extension: ExtensionNoFixedAddress
Id: ext-nofixedaddress
Description: "Marks the address of someone who has no settled home."
Context: Address
* extension 0..*
* . ..1
* value[x] 1..
* value[x] only boolean
* value[x] = true (exactly)

Extension: ExtensionDateEstimatedFlag
Id: ext-dateestimated
Description: "Whether a date is a guess."
Context: dateTime
* extension 0..*
* value[x] 1..
* value[x] only boolean

Extension: ExtensionDeceased
Id: ext-deceased
Description: "Whether, or when, a practitioner died."
Context: Practitioner
* extension 0..*
* . ..1
* value[x] 1..
* value[x] only boolean or date

Extension: ExtensionRoleStatus
Id: ext-rolestatus
Description: "The standing of a role in a registry."
Context: PractitionerRole
* extension 0..*
* . ..1
* value[x] 1..
* value[x] only code
* value[x] from $role-status (required)

Extension: ExtensionStatusReason
Id: ext-statusreason
Description: "Why a role has its standing."
Context: PractitionerRole
* extension 0..*
* . ..1
* value[x] only string

Extension: ExtensionServiceLanguage
Id: ext-servicelanguage
Description: "A language in which care is offered."
Context: Organization, Location, HealthcareService
* extension 0..*
* value[x] only CodeableConcept
* value[x] from $languages (preferred)
