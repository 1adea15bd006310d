RuleSet: IdentifiersBySystem
* identifier ^slicing.discriminator.type = #value
* identifier ^slicing.discriminator.path = "system"
* identifier ^slicing.rules = #open

// The guide names its demo site in every system. The setting siteUrl puts another site in its place.
RuleSet: SiteIdentifier(slice, system)
* identifier contains {slice} 1..1
* identifier[{slice}].system 1..
* identifier[{slice}].system = "https://demo.openelis-global.org/{system}"
