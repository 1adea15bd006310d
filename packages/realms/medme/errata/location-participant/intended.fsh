Profile: MedMePharmacyAppointment
* obeys location-participant

Invariant: location-participant
Description: "The participants must include a reference that starts with Location/"
Severity: #error
Expression: "participant.where(actor.reference.startsWith('Location/')).exists()"
