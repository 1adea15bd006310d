Profile: MedMePharmacyAppointment
* status from MedMeAppointmentStatus (required)
* participant 2..*

Alias: $AppointmentStatus = http://hl7.org/fhir/appointmentstatus

ValueSet: MedMeAppointmentStatus
Id: medme-appointment-status
Description: "The states that a MedMe booking can be in."
* $AppointmentStatus#pending "Pending"
* $AppointmentStatus#booked "Booked"
* $AppointmentStatus#cancelled "Cancelled"
* $AppointmentStatus#fulfilled "Fulfilled"
* $AppointmentStatus#entered-in-error "Entered in Error"
