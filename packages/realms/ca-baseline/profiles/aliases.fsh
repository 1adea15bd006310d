Alias: $data-absent-reason = http://terminology.hl7.org/CodeSystem/data-absent-reason
Alias: $observation-category = http://terminology.hl7.org/CodeSystem/observation-category
Alias: $v2-0203 = http://terminology.hl7.org/CodeSystem/v2-0203

// HL7's value sets
Alias: $absent-procedures = http://hl7.org/fhir/uv/ips/ValueSet/absent-or-unknown-procedures-uv-ips
Alias: $allergyintolerance-code = http://hl7.org/fhir/ValueSet/allergyintolerance-code
Alias: $device-kind = http://hl7.org/fhir/ValueSet/device-kind
Alias: $device-kind-tho = http://terminology.hl7.org/ValueSet/device-kind
Alias: $languages = http://hl7.org/fhir/ValueSet/languages
Alias: $observation-codes = http://hl7.org/fhir/ValueSet/observation-codes
Alias: $role-status = http://terminology.hl7.org/ValueSet/v3-RoleStatus
Alias: $substance-code = http://hl7.org/fhir/ValueSet/substance-code

// Canada Health Infoway's value sets
Alias: $discharge-disposition = https://fhir.infoway-inforoute.ca/ValueSet/encounterdischargedisposition
Alias: $dispensable-drug-form = https://fhir.infoway-inforoute.ca/ValueSet/dispensabledrugform
Alias: $health-concern = https://fhir.infoway-inforoute.ca/ValueSet/healthconcerncode
Alias: $health-condition = https://fhir.infoway-inforoute.ca/ValueSet/healthconditioncode
Alias: $medicinal-product = https://fhir.infoway-inforoute.ca/ValueSet/prescriptionmedicinalproduct
Alias: $non-drug-allergen = https://fhir.infoway-inforoute.ca/ValueSet/NonDrugAllergenCode
Alias: $null-flavor = https://fhir.infoway-inforoute.ca/ValueSet/NullFlavor
Alias: $pCLOCD = https://fhir.infoway-inforoute.ca/ValueSet/pCLOCD
Alias: $procedure-code = https://fhir.infoway-inforoute.ca/ValueSet/procedurecode
Alias: $provider-role = https://fhir.infoway-inforoute.ca/ValueSet/healthcareproviderroletype
Alias: $route = https://fhir.infoway-inforoute.ca/ValueSet/RouteOfAdministration
Alias: $specialty = https://fhir.infoway-inforoute.ca/ValueSet/practitionerspecialty

// The Canadian Vaccine Catalogue's value sets
Alias: $cvc-disease = https://cvc.canimmunize.ca/v3/ValueSet/Disease
Alias: $cvc-forecast-status = https://cvc.canimmunize.ca/v3/ValueSet/ForecastStatus
Alias: $cvc-generic = https://cvc.canimmunize.ca/v3/ValueSet/Generic
Alias: $cvc-report-source = https://cvc.canimmunize.ca/v3/ValueSet/RepSource
Alias: $cvc-route = https://cvc.canimmunize.ca/v3/ValueSet/RouteOfAdmin
Alias: $cvc-site = https://cvc.canimmunize.ca/v3/ValueSet/AnatomicalSite
Alias: $cvc-tradename = https://cvc.canimmunize.ca/v3/ValueSet/Tradename

// HL7's extensions
Alias: $abatement = http://hl7.org/fhir/StructureDefinition/allergyintolerance-abatement
Alias: $preferred = http://hl7.org/fhir/StructureDefinition/iso21090-preferred
Alias: $report-note = http://hl7.org/fhir/5.0/StructureDefinition/extension-DiagnosticReport.note

// PrescribeIT's extensions
Alias: $dosage-relationship = http://prescribeit.ca/fhir/StructureDefinition/ext-medicationorder-dosageinstruction-relationship
Alias: $quantity-remaining = http://prescribeit.ca/fhir/StructureDefinition/ext-dispense-quantity-remaining
Alias: $rendered-dosage = http://prescribeit.ca/fhir/StructureDefinition/ext-medication-rendered-dosage
Alias: $representative = http://prescribeit.ca/fhir/StructureDefinition/ext-medication-code-representative
Alias: $strength = http://prescribeit.ca/fhir/StructureDefinition/ext-medication-strength-description
