/** The profile that states every prose rule. */
export const PATIENT = 'http://fhir.ru/fhir/StructureDefinition/fhir-ru-patient';
