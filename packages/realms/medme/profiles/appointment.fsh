Profile: MedMePharmacyAppointment
Parent: Appointment
Id: medme-pharmacy-appointment
Description: "A booked or walk-in visit to a pharmacy."
* meta 1..1
* extension contains
    AppointmentMode named appointmentMode 1..1 and
    ArtifactContact named artifactContact 0..1 and
    CommunicationLanguage named communicationLanguage 1..1
* identifier 0..1
* insert EntitySystem(identifier, appointment/id)
* identifier.value 1..1
* appointmentType 1..1
* appointmentType from MedMeAppointmentType (required)
* appointmentType.coding 1..1
* appointmentType.coding.system = $AppointmentReason (exactly)
* appointmentType.coding.code 1..1
* start 1..1
* end 1..1
* minutesDuration 1..1
* slot 0..1
* slot only Reference(MedMePharmacySlot)
* created 1..1
* participant 3..*
* participant.actor 1..1
* participant.actor only Reference(MedMePharmacyPatient or MedMePharmacyHealthcareService or MedMePharmacyLocation)
* participant.status from http://hl7.org/fhir/ValueSet/participationstatus (required)
* insert WalkInHasNoSlot
* insert AppointmentHasPatient
* insert AppointmentHasService

RuleSet: WalkInHasNoSlot
* appointmentType obeys walkin-no-slot

Invariant: walkin-no-slot
Description: "A walk-in cannot take up a slot"
Severity: #error
Expression: "appointmentType.coding.where(system = 'http://terminology.hl7.org/CodeSystem/v2-0276' and code = 'WALKIN').exists() implies slot.empty()"

RuleSet: AppointmentHasPatient
* participant obeys at-least-one-patient

Invariant: at-least-one-patient
Description: "The participants must include a reference that starts with Patient/"
Severity: #error
Expression: "participant.where(actor.reference.startsWith('Patient/')).count() >= 1"

RuleSet: AppointmentHasService
* participant obeys at-least-one-healthcare-service

Invariant: at-least-one-healthcare-service
Description: "The participants must include a reference that starts with HealthcareService/"
Severity: #error
Expression: "participant.where(actor.reference.startsWith('HealthcareService/')).count() >= 1"

Extension: AppointmentMode
Id: appointment-mode
Description: "How the visit takes place, such as in person or by phone."
Context: Appointment
* insert RequiredValue(string)

Extension: CommunicationLanguage
Id: communication-language
Description: "The language for messages about the visit."
Context: Appointment
* insert RequiredValue(CodeableConcept)
* insert OneLanguageCoding(value[x])

// MedMe publishes its own definition at the URL of one of HL7's extensions.
Extension: ArtifactContact
Id: artifact-contact
Description: "Whom to contact about the visit."
Context: Appointment
* ^url = "http://hl7.org/fhir/StructureDefinition/artifact-contact"
