Invariant: ca-baseline-datetime
Description: "An effectiveDateTime must give the day"
Severity: #error
Expression: "($this is dateTime) implies ($this as dateTime).toString().length() >= 8"
