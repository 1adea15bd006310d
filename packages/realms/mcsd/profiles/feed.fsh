Profile: MCSDProcessCareServices
Parent: Bundle
Id: IHE.mCSD.ProcessCareServices
Description: "A transaction that creates, updates or deletes a directory's resources (ITI-130)."
* type = #transaction
* entry MS
  * ^slicing.discriminator.type = #profile
  * ^slicing.discriminator.path = "resource"
  * ^slicing.rules = #open
  * resource MS
  * request 1.. MS
    * method from RestrictedHTTPVerbVS (required)
* insert Entries(MCSDPractitioner, MCSDPractitioner)
* insert Entries(MCSDPractitionerRole, MCSDPractitionerRole)
* insert Entries(MCSDOrganization, MCSDOrganization)
* insert Entries(MCSDLocation, MCSDLocation)
* insert Entries(MCSDHealthcareService, MCSDHealthcareService)
// The guide spells this slice's name without the C.
* insert Entries(MSDOrganizationAffiliation, MCSDOrganizationAffiliation)
* insert Entries(MCSDEndpoint, MCSDEndpoint)

RuleSet: Entries(slice, profile)
* entry contains {slice} 0..*
* entry[{slice}].resource only {profile}
