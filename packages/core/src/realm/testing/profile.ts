/** A profile of Patient. Each element's path and slice name follow from its id. */
export function patientProfile(elements: any[], header = {}): any {
  const element = elements.map((one) => ({
    path: one.id.replace(/:[^.]+/g, ''),
    sliceName: /:([^.]+)$/.exec(one.id)?.[1],
    ...one,
  }));
  return {
    resourceType: 'StructureDefinition',
    url: 'http://clinic.test/patient',
    name: 'ClinicPatient',
    kind: 'resource',
    type: 'Patient',
    derivation: 'constraint',
    baseDefinition: 'http://hl7.org/fhir/StructureDefinition/Patient',
    differential: { element },
    ...header,
  };
}
