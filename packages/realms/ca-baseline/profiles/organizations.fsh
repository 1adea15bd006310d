Profile: OrganizationProfile
Parent: Organization
Id: profile-organization
Description: "A body that gives, funds or oversees care."
* extension contains ExtensionServiceLanguage named communication 0..*
* name MS
* insert PreferredAddress

Profile: OrganizationAffiliationProfile
Parent: OrganizationAffiliation
Id: profile-organizationaffiliation
Description: "A tie between two organizations."
* organization only Reference(OrganizationProfile)
* participatingOrganization only Reference(OrganizationProfile)
* location only Reference(LocationProfile)

Profile: LocationProfile
Parent: Location
Id: profile-location
Description: "A place where care is given."
* extension contains ExtensionServiceLanguage named communication 0..*
* identifier and name and telecom MS
