import { expect, test } from 'vitest';
import { findRelease } from './releases.js';

test.each([
  ['1.0.2', '1.0 1.0.1 DSTU2 r2'],
  ['1.4.0', '1.4 R2B'],
  ['3.0.2', '3.0 3.0.1 stu3 R3'],
  ['4.0.1', '4.0 4.0.0 R4'],
  ['4.3.0', '4.3 r4b'],
  ['5.0.0', '5.0 5.0.0-ballot R5'],
])('%s is also %s', (fhirVersion, others) => {
  for (const name of [fhirVersion, ...others.split(' ')]) expect(findRelease(name)?.fhirVersion).toBe(fhirVersion);
});

test.each(['', '2.0', '4.0.2', '4.5.0', '6.0.0-ballot1', 'R6'])('"%s" is no release', (version) => {
  expect(findRelease(version)).toBeUndefined();
});
