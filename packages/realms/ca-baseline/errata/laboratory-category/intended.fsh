Invariant: ca-baseline-category
Description: "The laboratory category needs a code from HL7's observation-category"
Severity: #error
Expression: "coding.where(system = 'http://terminology.hl7.org/CodeSystem/observation-category' and code.exists()).exists()"
