RuleSet: AnyDevice
* udiCarrier MS
  * deviceIdentifier and carrierAIDC and carrierHRF MS
* distinctIdentifier and manufacturer and expirationDate and serialNumber and deviceName and version MS
* type 1.. MS
* patient only Reference(PatientProfile)

RuleSet: HardwareAddress(slice, system)
* identifier contains {slice} 0..1
* insert SystemAndValue(identifier[{slice}])
* identifier[{slice}].system = "{system}" (exactly)

Profile: DeviceProfileMedical
Parent: Device
Id: profile-device-medical
Description: "Any device, medical or not, that is not an implant."
* insert AnyDevice
* identifier MS
  * type and system and value MS
* insert Sliced(identifier, value, system, open)
* insert HardwareAddress(EUI-64, urn:oid:1.2.840.10004.1.1.1.0.0.1.0.0.1.2680)
* insert HardwareAddress(EUI-48, http://terminology.hl7.org/fhir/sid/eui-48)
* manufactureDate and patient MS
* type from $device-kind (extensible)
* parent only Reference(DeviceProfileMedical)

Profile: DeviceProfile
Parent: Device
Id: profile-device
Description: "An implant."
* obeys ca-device-1 and ca-device-2
* insert AnyDevice
* udiCarrier 1..1
  * deviceIdentifier 1..
* lotNumber MS
* type from $device-kind-tho (extensible)
* patient 1..
* parent only Reference(DeviceProfile)

Invariant: ca-device-1
Description: "A UDI should come with its carrierAIDC or its carrierHRF"
Severity: #warning
Expression: "udiCarrier.empty() or (udiCarrier.carrierAIDC.exists() or udiCarrier.carrierHRF.exists())"

Invariant: ca-device-2
Description: "A UDI should come with a manufactureDate, expirationDate, lotNumber, serialNumber or distinctIdentifier"
Severity: #warning
Expression: "udiCarrier.empty() or (manufactureDate.exists() or expirationDate.exists() or lotNumber.exists() or serialNumber.exists() or distinctIdentifier.exists())"
