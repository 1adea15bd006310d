Alias: $SCT = http://snomed.info/sct
Alias: $LOINC = http://loinc.org
Alias: $IdentifierType = http://terminology.hl7.org/CodeSystem/v2-0203
Alias: $AppointmentReason = http://terminology.hl7.org/CodeSystem/v2-0276
