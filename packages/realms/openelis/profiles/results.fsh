Profile: OpenELISDiagnosticReport
Parent: DiagnosticReport
Id: openelis-diagnostic-report
Description: "Reports the result of one ordered test."
* insert IdentifiersBySystem
* insert SiteIdentifier(uuid, analysisResult_uuid)
* basedOn 1..1
* basedOn only Reference(OpenELISServiceRequest)
* code.coding 1..
* subject 1..
* subject only Reference(OpenELISPatient)
* specimen 1..1
* specimen only Reference(OpenElisSpecimen)
* result 1..1
* result only Reference(OpenELISObservation)

Profile: OpenELISObservation
Parent: Observation
Id: open-elis-observation
Description: "The value that a test found."
* insert IdentifiersBySystem
* insert SiteIdentifier(uuid, result_uuid)
* basedOn 1..1
* basedOn only Reference(OpenELISServiceRequest)
* subject 1..
* subject only Reference(OpenELISPatient)
* value[x] 1..
* specimen 1..
