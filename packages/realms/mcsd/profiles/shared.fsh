Alias: $boundary = http://hl7.org/fhir/StructureDefinition/location-boundary-geojson
Alias: $PurposeOfUse = http://terminology.hl7.org/ValueSet/v3-PurposeOfUse
Alias: $ServiceDeliveryLocationRoleType = http://terminology.hl7.org/ValueSet/v3-ServiceDeliveryLocationRoleType

// Nothing may change a resource's meaning in a way that a directory's clients do not know.
RuleSet: NoModifiers
* implicitRules ..0
* modifierExtension ..0

RuleSet: SlicedByValue
* ^slicing.discriminator.type = #value
* ^slicing.discriminator.path = "$this"
* ^slicing.rules = #open

// A facility or a jurisdiction is an Organization and a Location that both carry its code among their types.
RuleSet: MarkedAs(kind)
* type insert SlicedByValue
* type contains {kind} 1..1
* type[{kind}] = MCSDOrganizationLocationTypes#{kind}
