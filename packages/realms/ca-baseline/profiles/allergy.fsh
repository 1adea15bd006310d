Profile: AllergyIntoleranceProfile
Parent: AllergyIntolerance
Id: profile-allergyintolerance
Description: "An allergy or an intolerance, or the statement that none is known or that nobody asked."
* obeys ca-baseline-allergy and ca-baseline-allergy-notasked and ca-baseline-allergy-noallergy
* insert AllergyAbatement
* code MS
* insert Sliced(code.coding, value, system, closed)
* code.coding contains NotAsked 0..1 and NoAllergy 0..1 and @default 0..1
* code.coding[NotAsked] from $null-flavor (preferred)
* insert SystemAndCode(code.coding[NotAsked])
* code.coding[NotAsked].system = "http://terminology.hl7.org/fhir/v3/NullFlavor" (exactly)
* insert SystemAndCode(code.coding[NoAllergy])
* code.coding[NoAllergy].system = "http://snomed.info/sct" (exactly)
* code.coding[NoAllergy].code = #716186003 (exactly)
* code.coding[@default] from $allergyintolerance-code (example)
* patient MS
* patient only Reference(PatientProfile)
* encounter only Reference(EncounterProfile)
* onsetDateTime ^short = "When it began"
* recorder only Reference(PractitionerProfile or PractitionerRoleProfile or PatientProfile)
* asserter only Reference(PractitionerProfile or PractitionerRoleProfile or PatientProfile)
* reaction
  * substance
    * insert Sliced(coding, value, system, closed)
    * coding contains NonDrugAllergen 0..* and CCDD 0..* and @default 0..*
    * coding[NonDrugAllergen] from $non-drug-allergen (preferred)
    * insert SystemAndCode(coding[NonDrugAllergen])
    * coding[CCDD] from $medicinal-product (preferred)
    * insert SystemAndCode(coding[CCDD])
    * coding[CCDD].system = "https://fhir.infoway-inforoute.ca/CodeSystem/canadianclinicaldrugdataset" (exactly)
    * coding[@default] from $substance-code (example)
  * manifestation MS
  * exposureRoute from $route (preferred)

RuleSet: AllergyAbatement
* extension contains $abatement named abatement 0..1

Invariant: ca-baseline-allergy
Description: "Give a verificationStatus when the code is a null flavor"
Severity: #error
Expression: "code.coding.where(system = 'http://terminology.hl7.org/CodeSystem/v3-NullFlavor').exists() implies verificationStatus.exists()"

Invariant: ca-baseline-allergy-notasked
Description: "Leave out type, category and criticality when the code is a null flavor"
Severity: #error
Expression: "code.coding.where(system = 'http://terminology.hl7.org/CodeSystem/v3-NullFlavor').exists() implies type.exists().not() and category.exists().not() and criticality.exists().not()"

Invariant: ca-baseline-allergy-noallergy
Description: "The code must be SNOMED CT 716186003 (no known allergy), and the verificationStatus must not be unconfirmed"
Severity: #error
Expression: "code.coding.where(system = 'http://snomed.info/sct' and code = '716186003').exists() and verificationStatus.coding.where(code = 'unconfirmed').empty()"
