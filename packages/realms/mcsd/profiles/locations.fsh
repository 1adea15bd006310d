Profile: MCSDLocation
Parent: Location
Id: IHE.mCSD.Location
Description: "Any place in a directory."
* insert NoModifiers
* status 1..
* name 1..
* type 1..
* partOf only Reference(MCSDLocation)

Profile: MCSDLocationDistance
Parent: MCSDLocation
Id: IHE.mCSD.LocationDistance
Description: "A place with coordinates, which a search by distance needs."
* position 1..

Profile: MCSDFacilityLocation
Parent: MCSDLocation
Id: IHE.mCSD.FacilityLocation
Description: "The geographic half of a facility."
* type 2..
* insert MarkedAs(facility)
* type contains service 0..*
* type[service] from $ServiceDeliveryLocationRoleType (required)
* managingOrganization 1..
* managingOrganization only Reference(MCSDFacilityOrganization)

Profile: MCSDJurisdictionLocation
Parent: MCSDLocation
Id: IHE.mCSD.JurisdictionLocation
Description: "The geographic half of a jurisdiction."
* extension contains $boundary named boundary 0..1
* extension[boundary].value[x].contentType = #application/geo+json
* extension[boundary].value[x].data 1..
* insert MarkedAs(jurisdiction)
* managingOrganization 1..
* managingOrganization only Reference(MCSDJurisdictionOrganization)
