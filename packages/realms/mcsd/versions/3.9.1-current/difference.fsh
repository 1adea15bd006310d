Profile: MCSDLocation
* physicalType 1..

// This version has a code of its own for document sharing, where 4.0.0 takes HL7's.
RuleSet: DocumentSharingRole
* code[docshare] = MCSDOrgAffTypes#DocShare-federate

CodeSystem: MCSDOrgAffTypes
Id: MCSDOrgAffTypes
Description: "The role of an organization that passes on requests for another's documents."
* ^caseSensitive = true
* #DocShare-federate "Federation to any Document Sharing exchange"

ValueSet: MCSDOrgAffTypesVS
Id: MCSDOrgAffTypesVS
Description: "Any role of one organization towards another."
* include codes from system MCSDOrgAffTypes
* include codes from system $organization-role
