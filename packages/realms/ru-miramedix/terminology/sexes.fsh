// Both URLs are inferred, so the value set takes the codes from any system. The code system only checks displays.
Alias: $any = urn:fhir-realms:any-system

CodeSystem: NsiSex
Id: nsi-cs-1-2-643-5-1-13-13-11-1040
Description: "NSI list 1.2.643.5.1.13.13.11.1040: a patient's sex."
* ^url = "https://nsi.rosminzdrav.ru/#!/refbook/1.2.643.5.1.13.13.11.1040"
* #1 "Мужской"
* #2 "Женский"
// Undetermined. Its display is unconfirmed, so any is accepted.
* #3

ValueSet: NsiSexes
Id: nsi-vs-1-2-643-5-1-13-13-11-1040
Description: "Every NSI code for a patient's sex."
* $any#1
* $any#2
* $any#3
