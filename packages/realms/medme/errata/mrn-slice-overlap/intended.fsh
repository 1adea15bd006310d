Profile: MedMePharmacyPatient
* insert SystemAndValue(identifier[patientId])
