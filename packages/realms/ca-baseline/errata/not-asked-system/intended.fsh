Profile: AllergyIntoleranceProfile
* code.coding[NotAsked].system = "http://terminology.hl7.org/CodeSystem/v3-NullFlavor" (exactly)
