Profile: OpenELISPatient
Parent: Patient
Id: openelis-patient
Description: "The person whose samples a laboratory tests."
* insert IdentifiersBySystem
* insert SiteIdentifier(nationalid, pat_nationalId)
* insert SiteIdentifier(subjectnumber, pat_subjectNumber)
* insert SiteIdentifier(stnumber, pat_stNumber)
* insert SiteIdentifier(guid, pat_guid)
* insert SiteIdentifier(uuid, pat_uuid)
* name 1..1
* gender 1..
* birthDate 1..
* address 1..1
* contact ..1

Profile: OpenELISPractitioner
Parent: Practitioner
Id: open-elispractitioner
Description: "The clinician who orders a test."
* id 1..
* name 1..1
* telecom 1..1

Profile: OpenELISOrganisation
Parent: Organization
Id: open-elisorganisation
Description: "A laboratory, or a site that refers samples to one."
* insert IdentifiersBySystem
* insert SiteIdentifier(cliaNum, org_cliaNum)
* insert SiteIdentifier(shortName, org_shortName)
* insert SiteIdentifier(code, org_code)
* insert SiteIdentifier(uuid, org_uuid)
* type 1..
* name 1..
* address 1..1

Profile: OpenELISLocation
Parent: Location
Id: open-elis-location
Description: "A facility. The guide adds no rule to FHIR's own."
