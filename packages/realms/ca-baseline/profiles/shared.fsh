RuleSet: Sliced(element, type, path, rules)
* {element} ^slicing.discriminator[0].type = #{type}
* {element} ^slicing.discriminator[0].path = "{path}"
* {element} ^slicing.rules = #{rules}

RuleSet: SystemAndCode(coding)
* {coding}.system 1..
* {coding}.code 1..

RuleSet: SystemAndValue(element)
* {element}.system 1..
* {element}.value 1..

RuleSet: PreferredAddress
* address.extension contains $preferred named preferred 0..1

Profile: IdentifierCABaseline
Parent: Identifier
Id: profile-identifier
Description: "An identifier that says both who issued it and what it is."
* system 1..
* value 1..
