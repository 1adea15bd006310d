Profile: MCSDHealthcareService
Parent: HealthcareService
Id: IHE.mCSD.HealthcareService
Description: "A kind of care on offer."
* insert NoModifiers
* providedBy only Reference(MCSDOrganization)
* type 1..
* location only Reference(MCSDLocation)
* name 1..

Profile: MCSDPractitioner
Parent: Practitioner
Id: IHE.mCSD.Practitioner
Description: "A person who works in health care."
* insert NoModifiers
* name 1..

Profile: MCSDPractitionerRole
Parent: PractitionerRole
Id: IHE.mCSD.PractitionerRole
Description: "What a practitioner does, where, and for whom."
* insert NoModifiers
* practitioner only Reference(MCSDPractitioner)
* organization only Reference(MCSDOrganization)
* code 1..
* location only Reference(MCSDLocation)
* healthcareService only Reference(MCSDHealthcareService)
