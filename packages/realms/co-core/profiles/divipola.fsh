// The page of CareDeliveryLocationCO gives each extension's type and binding. Their contexts are unknown, so any is allowed.

Extension: ExtensionDivipolaDepartment
Id: ExtensionDivipolaDepartment
Description: "The two-digit code of a department."
* value[x] only Coding
* value[x] from DIVIPOLAdepartments (required)

Extension: ExtensionDivipolaMunicipality
Id: ExtensionDivipolaMunicipality
Description: "The five-digit code of a municipality."
* value[x] only Coding
* value[x] from DIVIPOLAmunicipalities (required)
