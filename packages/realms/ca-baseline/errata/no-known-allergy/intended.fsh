Invariant: ca-baseline-allergy-noallergy
Description: "The verificationStatus must not be unconfirmed when the code is SNOMED CT 716186003 (no known allergy)"
Severity: #error
Expression: "code.coding.where(system = 'http://snomed.info/sct' and code = '716186003').exists() implies verificationStatus.coding.where(code = 'unconfirmed').empty()"
