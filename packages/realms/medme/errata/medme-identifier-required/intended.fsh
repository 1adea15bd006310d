Invariant: medme-identifier-required
Description: "The identifier of type MR must have the system https://fhir.medmehealth.com/pharmacy-services/systems/entity/patient/id, with or without organization/<id>/ before patient/id"
Severity: #error
Expression: "system.matches('https://fhir[.]medmehealth[.]com/pharmacy-services/systems/entity/(organization/[^/]+/)?patient/id')"
