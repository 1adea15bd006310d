import { expect, test } from 'vitest';
import { against, found, profile, validate } from '../testing/validate.js';

const patient = { resourceType: 'Patient', birthDate: '31/12/1987', name: [{ use: 1 }, { use: 2 }] };

test('suppressions take issues out of the verdict, and are counted', () => {
  const suppress = [
    { rule: 'format', path: 'Patient.name.use', reason: 'legacy feed' },
    { rule: 'invariant', path: '*', reason: 'no narrative' },
    { rule: 'format', path: 'Patient.name[5].*', reason: 'unused' },
  ];
  const result = validate(patient, { suppress });
  expect([found(result), result.suppressed]).toEqual([['format Patient.birthDate'], [2, 1, 0]]);
  expect(validate(patient, { suppress: [{ rule: 'form*', path: 'Patient.*', reason: 'all' }] }).valid).toBe(true);
});

test('past the issue limit the gravest are kept, and the rest counted', () => {
  const { valid, issues } = validate(patient, { limits: { issues: 2 } });
  expect([valid, issues.map(({ rule }) => rule).sort()]).toEqual([false, ['format', 'format', 'issue-limit']]);
  expect(issues.find(({ rule }) => rule === 'issue-limit')?.params['count']).toBe(2);
});

test('redaction hides the instance’s values, in inner phrases too', () => {
  expect(JSON.stringify(validate(patient))).toContain('1987');
  expect(JSON.stringify(validate(patient, { redact: true }))).not.toContain('1987');
});

test.each([
  ['es-CO', 'no es un date válido'],
  ['fr_CA', 'n’est pas un date valide'],
  ['ru', 'не является допустимым'],
  ['de', 'is not a valid date'],
])('messages in %s', (locale, text) => {
  expect(validate(patient, { locale }).issues.find(({ path }) => path === 'Patient.birthDate')?.message).toContain(
    text,
  );
});

test('a value that looks like a placeholder stays text', () => {
  expect(validate({ resourceType: 'Patient', birthDate: '{type} $&' }).issues.at(-1)?.message).toContain('"{type} $&"');
});

test('one notice counts all that was left out', () => {
  const name = Array.from({ length: 3000 }, () => ({ text: ' Ito' }));
  const { valid, issues } = validate(
    { resourceType: 'Patient', name },
    { limits: { issues: 1 }, bestPractice: 'ignore' },
  );
  expect([valid, issues.map(({ params }) => params['count'])]).toEqual([true, [2999, undefined]]);
});

test('a rule that a profile repeats from an extension is reported once', () => {
  const url = 'http://hl7.org/fhir/StructureDefinition/patient-animal';
  const definition = profile('P', 'Patient', {
    'Patient.extension:animal': { type: [{ code: 'Extension', profile: [url] }] },
    'Patient.extension:animal.extension:breed': { mustSupport: true },
  });
  const extension = [{ url, extension: [{ url: 'breed', valueCodeableConcept: { text: 'x' } }] }];
  expect(found(against([definition], { resourceType: 'Patient', extension }))).toEqual([
    'slice-required Patient.extension[0]',
  ]);
});
