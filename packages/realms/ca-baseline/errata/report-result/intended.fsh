Profile: DiagnosticReportProfile
* result only Reference(ObservationProfileLaboratory or ObservationProfile)
