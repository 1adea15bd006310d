Extension: MCSDPurposeOfUse
Id: IHE.mCSD.PurposeOfUse
Description: "A reason for which an organization or an endpoint exchanges data."
Context: Organization, Endpoint
* value[x] only CodeableConcept
* value[x] from $PurposeOfUse (preferred)

Extension: EndpointSpecificType
Id: ihe-endpointspecifictype
Description: "The actor and transaction behind an endpoint, in finer detail than its connection type."
Context: Endpoint
* value[x] only CodeableConcept
* value[x] from MCSDEndpointTypesVS (preferred)
