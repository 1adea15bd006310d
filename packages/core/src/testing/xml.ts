export const FHIR = 'xmlns="http://hl7.org/fhir"';
export const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"';

export const patientXml = (content: string) => `<Patient ${FHIR}>${content}</Patient>`;

/** A Patient with this narrative. */
export const narrated = (div: string, rest: object = {}) => ({
  resourceType: 'Patient',
  text: { status: 'generated', div },
  ...rest,
});
