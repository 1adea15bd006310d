Profile: DiagnosticReportProfile
* specimen[LabResult] 0..*
