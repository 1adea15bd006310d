CodeSystem: NsiPolicyType
Id: nsi-cs-1-2-643-5-1-13-13-11-1035
Description: "NSI list 1.2.643.5.1.13.13.11.1035: the kinds of OMS policy."
* ^url = "https://nsi.rosminzdrav.ru/#!/refbook/1.2.643.5.1.13.13.11.1035"
* #1 "Полис ОМС старого образца"
* #2 "Полис ОМС единого образца, бессрочный"
* #3 "Полис ОМС единого образца, со сроком действия"
* #4 "Временное свидетельство"

// The URL is inferred.
ValueSet: NsiPolicyTypes
Id: nsi-vs-1-2-643-5-1-13-13-11-1035
Description: "Every kind of OMS policy."
* include codes from system NsiPolicyType
