Profile: OpenELISTask
Parent: Task
Id: openelis-task
Description: "Tracks an order from its entry to its reports."
* basedOn 1..
* basedOn only Reference(OpenELISServiceRequest)
* for only Reference(OpenELISPatient)
* authoredOn 1..
* owner only Reference(Practitioner or Organization or HealthcareService)
* output.type.text = "DiagnosticReport"
* output.value[x] only Reference(OpenELISDiagnosticReport)

Profile: OpenELISServiceRequest
Parent: ServiceRequest
Id: openelis-service-request
Description: "One test ordered on one specimen."
* insert IdentifiersBySystem
* insert SiteIdentifier(uuid, analysis_uuid)
* insert SiteIdentifier(labNo, samp_labNo)
* category ..1
* priority 1..
* code 1..
* subject only Reference(OpenELISPatient)
* requester 1..
* requester only Reference(OpenELISPractitioner)
* specimen 1..1
* specimen only Reference(OpenElisSpecimen)
* note ..1

Profile: OpenElisSpecimen
Parent: Specimen
Id: open-elis-specimen
Description: "A sample that the laboratory has received."
* insert IdentifiersBySystem
* insert SiteIdentifier(uuid, sampleItem_uuid)
* accessionIdentifier 1..
* status 1..
* type 1..
* subject 1..
* subject only Reference(OpenELISPatient)
* receivedTime 1..
* request 1..1
* request only Reference(OpenELISServiceRequest)
* collection 1..
* collection.collectedDateTime 1..
