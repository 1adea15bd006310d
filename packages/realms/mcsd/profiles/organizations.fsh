Profile: MCSDOrganization
Parent: Organization
Id: IHE.mCSD.Organization
Description: "Any organization in a directory."
* insert NoModifiers
* extension contains MCSDPurposeOfUse named purposeOfUse 0..*
* type 1..
* name 1..
* partOf only Reference(MCSDOrganization)

Profile: MCSDFacilityOrganization
Parent: MCSDOrganization
Id: IHE.mCSD.FacilityOrganization
Description: "The administrative half of a facility."
* insert MarkedAs(facility)

Profile: MCSDJurisdictionOrganization
Parent: MCSDOrganization
Id: IHE.mCSD.JurisdictionOrganization
Description: "The administrative half of a jurisdiction."
* insert MarkedAs(jurisdiction)

Profile: MCSDOrganizationAffiliation
Parent: OrganizationAffiliation
Id: IHE.mCSD.OrganizationAffiliation
Description: "A tie between two organizations of which neither is part of the other."
* insert NoModifiers
* active 1..
* organization 1..
* organization only Reference(MCSDOrganization)
* participatingOrganization 1..
* participatingOrganization only Reference(MCSDOrganization)
* network ..0
* code 1..
* location only Reference(MCSDLocation)
* healthcareService only Reference(MCSDHealthcareService)
* telecom MS
* endpoint only Reference(MCSDEndpoint)

Profile: MCSDOrganizationAffiliationDocShare
Parent: MCSDOrganizationAffiliation
Id: IHE.mCSD.OrganizationAffiliation.DocShare
Description: "A tie by which one organization's documents are reached through another."
* identifier 1.. MS
* code insert SlicedByValue
* code contains docshare 1..1
* insert DocumentSharingRole
* endpoint only Reference(MCSDEndpointDocShare)

RuleSet: DocumentSharingRole
* code[docshare] from MCSDOrgDocSharingAffTypesVS (required)
