Alias: $organization-role = http://hl7.org/fhir/organization-role
Alias: $role-for-hie = http://terminology.hl7.org/CodeSystem/organization-affiliation-role-for-hie

CodeSystem: MCSDOrganizationLocationTypes
Id: IHE.mCSD.Organization.Location.Types
Description: "What a pair of an Organization and a Location stands for."
* ^caseSensitive = true
* #facility "Facility"
* #jurisdiction "Jurisdiction"

ValueSet: MCSDOrganizationLocationTypeValueSet
Id: IHE.mCSD.Organization.Location.Types
Description: "A facility or a jurisdiction."
* include codes from system MCSDOrganizationLocationTypes

CodeSystem: MCSDOrganizationIdentifierTypes
Id: MCSDOrganizationIdentifierTypes
Description: "What an organization's identifier stands for."
* ^caseSensitive = true
* #HCID "Home Community Identifier"
* #AuthOrgId "Organization identifier used in authentication or authorization transactions (e.g. IHE XUA, IUA)"

ValueSet: MCSDOrganizationIdentifierTypeValueSet
Id: MCSDOrganizationIdentifierTypeValueSet
Description: "Any kind of organization identifier."
* include codes from system MCSDOrganizationIdentifierTypes

ValueSet: MCSDOrgDocSharingAffTypesVS
Id: MCSDOrgDocSharingAffTypesVS
Description: "The roles of an organization in a network that shares documents."
* include codes from system $role-for-hie

ValueSet: MCSDOrgAffTypesVS
Id: MCSDOrgAffTypesVS
Description: "Any role of one organization towards another."
* include codes from valueset MCSDOrgDocSharingAffTypesVS
* include codes from system $organization-role

CodeSystem: MCSDExampleHierarchy
Id: mcsd-example-hierarchy
Description: "Two sample kinds of hierarchy, which no profile demands."
* ^caseSensitive = false
* ^experimental = true
* #supply "Supply Chain"
* #admin "Administrative"
