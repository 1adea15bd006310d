Alias: $http-verb = http://hl7.org/fhir/http-verb

ValueSet: RestrictedHTTPVerbVS
Id: restricted-http-verb-vs
Description: "The methods that create, replace or delete a resource."
* $http-verb#POST
* $http-verb#PUT
* $http-verb#DELETE
