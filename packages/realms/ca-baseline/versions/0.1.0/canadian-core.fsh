// Canadian Core has no profile of Identifier, so these replace their successors whole.

Profile: PractitionerRoleProfile
Parent: PractitionerRole
Id: profile-practitionerrole
Description: "What a practitioner does, where, and for whom."
* identifier and practitioner and specialty and telecom MS
* insert SystemAndValue(identifier)
* practitioner only Reference(PractitionerProfile)
* code from $provider-role (preferred)
* specialty from $specialty (preferred)
* insert SystemAndValue(telecom)

Profile: PractitionerProfile
Parent: Practitioner
Id: profile-practitioner
Description: "A person who gives care."
* identifier and name and telecom and birthDate MS
* insert SystemAndValue(identifier)
* name obeys ca-core-name
* insert PreferredAddress
// As published: the binding names a code system, where it should name a value set.
* qualification.code.coding.system from http://fhir.infoway-inforoute.ca/CodeSystem/scpqual (preferred)

Invariant: ca-core-name
Description: "A name needs a family or a given name"
Severity: #error
Expression: "family.exists() or given.exists()"
