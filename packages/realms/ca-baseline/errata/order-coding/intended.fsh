Profile: ServiceRequestProfile
* insert SystemAndCode(code.coding)
