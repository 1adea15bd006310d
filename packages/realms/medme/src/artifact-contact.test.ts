import { expect, test } from 'vitest';
import { validate } from './index.js';

const url = 'http://hl7.org/fhir/StructureDefinition/artifact-contact';

test.each([
  [{ valueContactDetail: { name: 'Front desk' } }, []],
  [{ valueString: 'Front desk' }, ['type-not-allowed Medication.extension[0].value.ofType(string)']],
])("outside MedMe's Appointment, HL7's definition applies: %j", (value, expected) => {
  const { issues } = validate({ resourceType: 'Medication', extension: [{ url, ...value }] });
  const errors = issues.filter(({ severity }) => severity === 'error');
  expect(errors.map(({ rule, path }) => `${rule} ${path}`)).toEqual(expected);
});
