Profile: ObservationProfile
Parent: Observation
Id: profile-observation
Description: "Any measurement or finding."
* category and code and subject and effective[x] and value[x] MS
* code from $observation-codes (preferred)
* subject 1..
* subject only Reference(PatientProfile or Group or Device or Location)
* effective[x] only dateTime or Period
* component
  * code and value[x] MS
  * code from $observation-codes (preferred)

Profile: ObservationProfileLaboratory
Parent: ObservationProfile
Id: profile-observation-results
Description: "The result of a laboratory test."
* obeys ca-baseline-results-1
* insert SupportedStatus
* insert Sliced(category, pattern, $this, open)
* category contains laboratory 1..* MS
* category[laboratory] = $observation-category#laboratory
* effective[x] obeys ca-baseline-datetime
* performer MS
* performer only Reference(PractitionerProfile or PractitionerRoleProfile or OrganizationProfile or PatientProfile)
* insert LaboratoryValue
* component insert LaboratoryValue

RuleSet: SupportedStatus
* status MS

RuleSet: LaboratoryValue
* insert SystemAndCode(valueCodeableConcept.coding)
* valueQuantity.value 1..

// The guide's wording of this one is about SNOMED CT, but its expression is about UCUM.
Invariant: ca-baseline-results-1
Description: "A quantity in a result should have the system http://unitsofmeasure.org"
Severity: #warning
Expression: "(component.value | value).ofType(Quantity).all(system = 'http://unitsofmeasure.org')"

Invariant: ca-baseline-datetime
Description: "The effective time must be a dateTime that gives the day"
Severity: #error
Expression: "($this as dateTime).toString().length() >= 8"
