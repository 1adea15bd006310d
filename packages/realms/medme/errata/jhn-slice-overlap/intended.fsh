Profile: MedMePharmacyPatient
* insert SystemAndValue(identifier[jhn])
