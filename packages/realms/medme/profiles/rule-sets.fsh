RuleSet: SliceBy(path, type, discriminator, rules)
* {path} ^slicing.discriminator.type = #{type}
* {path} ^slicing.discriminator.path = "{discriminator}"
* {path} ^slicing.rules = #{rules}

// MedMe names each kind of id with a URL under one prefix.
RuleSet: EntitySystem(path, name)
* {path}.system = "https://fhir.medmehealth.com/pharmacy-services/systems/entity/{name}" (exactly)

RuleSet: RequiredValue(type)
* value[x] 1..1
* value[x] only {type}

// No code system is published at this URL, but it is the one that MedMe demands.
RuleSet: OneLanguageCoding(path)
* {path}.coding 1..1
* {path}.coding.system = "http://terminology.hl7.org/CodeSystem/language" (exactly)
* {path}.coding.code 1..1
