Profile: DiagnosticReportProfile
Parent: DiagnosticReport
Id: profile-diagnosticreport
Description: "A report of laboratory results."
* insert ReportNotes
* category and code and subject and result MS
* insert Sliced(category, pattern, $this, open)
* category contains LabResult 0..*
* category[LabResult].coding.system 1..
* category[LabResult].coding.system = "http://terminology.hl7.org/CodeSystem/v2-0074" (exactly)
* insert ReportCodes
* subject only Reference(PatientProfile or DeviceProfile or LocationProfile or Group or Device)
* encounter only Reference(EncounterProfile)
* performer only Reference(PractitionerProfile or PractitionerRoleProfile or OrganizationProfile or CareTeam)
* resultsInterpreter only Reference(PractitionerProfile or PractitionerRoleProfile or OrganizationProfile or CareTeam)
* insert ReportResults
* conclusionCode from $health-concern (example)

RuleSet: ReportNotes
* extension contains $report-note named note 0..*

RuleSet: ReportCodes
* code from $pCLOCD (preferred)
* insert SystemAndCode(code.coding)

RuleSet: ReportResults
* result only Reference(ObservationProfileLaboratory or ObservationProfile)

Profile: DiagnosticReportNoteProfile
Parent: DiagnosticReport
Id: profile-diagnosticreportnote
Description: "A report that is mainly text or an attachment."
* status and category and code and subject and encounter and effective[x] MS
* issued and performer and media and presentedForm MS
* subject 1..
* subject only Reference(PatientProfile)
* encounter only Reference(EncounterProfile)
* effective[x] 1..
* performer only Reference(PractitionerProfile or OrganizationProfile)

Profile: DocumentReferenceProfile
Parent: DocumentReference
Id: profile-documentreference
Description: "A document, or where to get it."
* masterIdentifier and type and category and subject and author and authenticator and custodian MS
* subject only Reference(PatientProfile or PractitionerProfile or DeviceProfile)
* author only Reference(PractitionerProfile or PractitionerRoleProfile or OrganizationProfile or DeviceProfile or PatientProfile)
* authenticator only Reference(PractitionerProfile or PractitionerRoleProfile or OrganizationProfile)
* custodian only Reference(OrganizationProfile)
* content.attachment MS
* content.attachment obeys ca-baseline-documentreference-1
* context
  * encounter and practiceSetting and sourcePatientInfo MS
  * encounter only Reference(EncounterProfile)
  * practiceSetting from $specialty (preferred)
  * sourcePatientInfo only Reference(PatientProfile)

Invariant: ca-baseline-documentreference-1
Description: "An attachment needs a url or data"
Severity: #error
Expression: "url.exists() or data.exists()"
