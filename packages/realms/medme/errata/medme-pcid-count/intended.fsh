RuleSet: PatientHasOnePcidAtMost
* obeys medme-pcid-count

Invariant: medme-pcid-count
Description: "No two identifiers may be in the pc-id system"
Severity: #error
Expression: "identifier.where(system = 'https://fhir.medmehealth.com/pharmacy-services/systems/entity/patient/pc-id').count() <= 1"
