ValueSet: MedMeAppointmentType
Id: medme-appointment-type
Description: "The two kinds of visit that MedMe books."
* $AppointmentReason#WALKIN "Walk-in"
* $AppointmentReason#ROUTINE "Routine"
