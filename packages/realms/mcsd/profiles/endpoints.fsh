Profile: MCSDEndpoint
Parent: Endpoint
Id: IHE.mCSD.Endpoint
Description: "An address at which an organization's systems answer."
* insert NoModifiers
* extension contains MCSDPurposeOfUse named purposeOfUse 0..*
* status MS
* managingOrganization 1..
* managingOrganization only Reference(MCSDOrganization)
* period MS

Profile: MCSDEndpointDocShare
Parent: MCSDEndpoint
Id: IHE.mCSD.Endpoint.DocShare
Description: "An endpoint for one of IHE's document sharing transactions."
* extension contains EndpointSpecificType named specificType 0..* MS
* connectionType from MCSDEndpointTypesCoreDocShareVS (required)
* name ..0
* payloadType and payloadMimeType MS
* header ..0
