RuleSet: GenericAndTradename
* insert Sliced(coding, pattern, system, open)
* coding ^slicing.discriminator[1].type = #pattern
* coding ^slicing.discriminator[1].path = "code"
* coding contains Generic 0..1 and Tradename 0..1
* coding[Generic] from $cvc-generic (preferred)
* coding[Tradename] from $cvc-tradename (preferred)

Profile: ImmunizationProfile
Parent: Immunization
Id: profile-immunization
Description: "A dose of a vaccine."
* status and vaccineCode and patient MS
* vaccineCode insert GenericAndTradename
* patient only Reference(PatientProfile)
* encounter only Reference(EncounterProfile)
* insert Sliced(occurrence[x], type, $this, closed)
* occurrenceDateTime.extension contains ExtensionDateEstimatedFlag named estimated 0..1
* reportOrigin from $cvc-report-source (preferred)
* location only Reference(LocationProfile)
* manufacturer only Reference(OrganizationProfile)
* site from $cvc-site (preferred)
* route from $cvc-route (preferred)
* performer.actor only Reference(PractitionerProfile or PractitionerRoleProfile or OrganizationProfile)
* reasonReference only Reference(ConditionProfile or ObservationProfile or DiagnosticReportProfile or DiagnosticReportNoteProfile)
* reaction.detail only Reference(ObservationProfile)
* protocolApplied
  * authority only Reference(OrganizationProfile)
  * targetDisease from $cvc-disease (preferred)

Profile: ImmunizationRecommendationProfile
Parent: ImmunizationRecommendation
Id: profile-immunizationrecommendation
Description: "The vaccines that a patient is due to have."
* patient and date and recommendation MS
* patient only Reference(PatientProfile)
* authority only Reference(OrganizationProfile)
* recommendation
  * vaccineCode and targetDisease and forecastStatus and dateCriterion MS
  * vaccineCode from $cvc-generic (preferred)
  * vaccineCode insert GenericAndTradename
  * targetDisease from $cvc-disease (preferred)
  * forecastStatus from $cvc-forecast-status (preferred)
  * dateCriterion.code and dateCriterion.value MS
  * supportingImmunization only Reference(ImmunizationProfile or ImmunizationEvaluation)
