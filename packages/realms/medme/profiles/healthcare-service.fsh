Profile: MedMePharmacyHealthcareService
Parent: HealthcareService
Id: medme-pharmacy-healthcareservice
Description: "A service that one pharmacy location offers."
* insert CACoreHealthcareService
* id 1..1
* meta 1..1
* extension contains
    IsPublic named isPublic 1..1 and
    IsWaitlisted named isWaitlisted 1..1 and
    IsReschedulingAllowed named isReschedulingAllowed 1..1 and
    IsCancellationAllowed named isCancellationAllowed 1..1 and
    DefaultDuration named defaultDuration 1..1
* insert SliceBy(identifier, value, system, closed)
* identifier 1..3
* identifier contains serviceId 1..1 MS and activityId 0..1 MS and urlParam 0..1 MS
* insert EntitySystem(identifier[serviceId], healthcare-service/id)
* insert EntitySystem(identifier[activityId], healthcare-service/activity-id)
* insert EntitySystem(identifier[urlParam], healthcare-service/url-param)
* active 1..1
* providedBy 1..1
* providedBy only Reference(MedMePharmacyOrganization)
* category 1..*
* category.coding 1..*
* category.coding.system = $SCT (exactly)
* location 1..1
* location only Reference(MedMePharmacyLocation)
* name 1..1
* characteristic 1..*
* characteristic.coding 1..*
* characteristic.coding.system = "http://terminology.hl7.org/fhir/service-mode" (exactly)
* appointmentRequired 1..1

Extension: IsPublic
Id: is-public
Description: "Whether anyone may book the service."
Context: HealthcareService
* insert RequiredValue(boolean)

Extension: IsWaitlisted
Id: is-waitlisted
Description: "Whether there is a queue for the service."
Context: HealthcareService
* insert RequiredValue(boolean)

Extension: IsReschedulingAllowed
Id: is-rescheduling-allowed
Description: "Whether a patient may move a booking."
Context: HealthcareService
* insert RequiredValue(boolean)

Extension: IsCancellationAllowed
Id: is-cancellation-allowed
Description: "Whether a patient may call off a booking."
Context: HealthcareService
* insert RequiredValue(boolean)

Extension: DefaultDuration
Id: default-duration
Description: "How many minutes a visit usually takes."
Context: HealthcareService
* insert RequiredValue(integer)
