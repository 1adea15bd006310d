Profile: MedMePharmacyPatient
* contact.relationship.coding obeys contact-relationship-system

Invariant: contact-relationship-system
Description: "A relationship must be a code of the value set http://hl7.org/fhir/ValueSet/patient-contactrelationship, with that URL or http://terminology.hl7.org/CodeSystem/v2-0131 as its system"
Severity: #error
Expression: "system.empty() or code.empty() or ((system = 'http://hl7.org/fhir/ValueSet/patient-contactrelationship' or system = 'http://terminology.hl7.org/CodeSystem/v2-0131') and code.memberOf('http://hl7.org/fhir/ValueSet/patient-contactrelationship'))"
