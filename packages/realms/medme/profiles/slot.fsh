Profile: MedMePharmacySlot
Parent: Slot
Id: medme-pharmacy-slot
Description: "A bookable stretch of time for one service."
* id 1..1
* meta 1..1
* extension contains GroupSize named groupSize 0..1 and InvalidatedAt named invalidatedAt 0..1
* identifier 1..1
* insert EntitySystem(identifier, slot/id)
* identifier.value 1..1
* serviceType 1..1
* serviceType.coding 1..1
* insert EntitySystem(serviceType.coding, healthcare-service/id)
* serviceType.coding.code 1..1
* schedule only Reference(MedMePharmacySchedule)
* status from http://hl7.org/fhir/ValueSet/slotstatus (required)

Extension: GroupSize
Id: group-size
Description: "How many people one slot can take."
Context: Slot
* insert RequiredValue(integer)
* value[x] obeys positive-integer

Invariant: positive-integer
Description: "A group must have room for one person or more"
Severity: #error
Expression: "$this > 0"

Extension: InvalidatedAt
Id: invalidated-at
Description: "When the slot stops being on offer."
Context: Slot
* insert RequiredValue(dateTime)
