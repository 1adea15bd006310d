Alias: $clinical-finding = https://fhir.infoway-inforoute.ca/ValueSet/clinicalfindingcode
Alias: $condition-code = http://hl7.org/fhir/ValueSet/condition-code
Alias: $intervention-code = https://fhir.infoway-inforoute.ca/ValueSet/interventioncode
Alias: $absent-reason = http://hl7.org/fhir/StructureDefinition/data-absent-reason

Profile: PatientProfile
* name obeys ca-baseline-name

Invariant: ca-baseline-name
Description: "A name needs a family or a given name"
Severity: #error
Expression: "family.exists() or given.exists()"

Profile: ConditionProfile
* code from $clinical-finding (preferred)
* insert Sliced(code.coding, value, binding.valueSet, open)
* code.coding contains HealthConcernCode 0..1 and @default 0..1
* code.coding[HealthConcernCode] from $health-concern (required)
* code.coding[@default] from $condition-code (example)

Profile: DeviceProfile
* type from $device-kind (extensible)

Profile: ImmunizationProfile
* vaccineCode.coding 1..

Profile: MedicationProfile
* form from $dispensable-drug-form (preferred)

Profile: ObservationProfileLaboratory
* category[laboratory] obeys ca-baseline-category

Invariant: ca-baseline-category
Description: "The laboratory category needs one coding alone, with a code from HL7's observation-category"
Severity: #error
Expression: "where(coding.system='http://terminology.hl7.org/CodeSystem/observation-category' and coding.code.exists()).exists()"

// This version slices two elements that do not repeat. SUSHI refuses that unless it is told that their base does.
RuleSet: SlicedCode
* code ^base.max = "*"
* insert Sliced(code, pattern, $this, open)

Profile: ProcedureProfile
* status and code and subject and performed[x] MS
* performed[x].extension contains $absent-reason named data-absent-reason 0..1

RuleSet: ProcedureCodes
* code from $intervention-code (preferred)
* insert SlicedCode
* code contains absentOrUnknownProcedure 0..1
* code[absentOrUnknownProcedure] from $absent-procedures (required)

Profile: DiagnosticReportProfile
* subject only Reference(PatientProfile or DeviceProfile or LocationProfile)
* performer only Reference(PractitionerProfile or PractitionerRoleProfile or OrganizationProfile)
* resultsInterpreter only Reference(PractitionerProfile or PractitionerRoleProfile or OrganizationProfile)
* insert Sliced(specimen, pattern, $this, open)
* specimen contains LabResult 1..* and @default 0..*
// SUSHI raises the list's minimum to its slices', and the guide does not.
* specimen ^min = 0

RuleSet: ReportCodes
* insert SlicedCode
* code contains LabResult 0..1 and @default 0..1
* insert SystemAndCode(code[LabResult].coding)
* code[LabResult].coding.system = "http://loinc.org" (exactly)
* code[LabResult].coding.code = #11502-2 (exactly)
* insert SystemAndCode(code[@default].coding)

RuleSet: ReportResults
* insert Sliced(result, profile, $this, open)
* result contains LabResult 0..* and @default 0..* MS
* result[LabResult] only Reference(ObservationProfileLaboratory)
* result[@default] only Reference(ObservationProfile)
