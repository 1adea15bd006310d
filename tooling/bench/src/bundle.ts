import { createValidator } from '@fhir-realms/core';
import { r4 } from '@fhir-realms/fhir-r4';
import { median, millisecondsOf, times } from './measure.js';

const urn = (index: number): string => `urn:uuid:00000000-0000-4000-8000-${String(index).padStart(12, '0')}`;

/** Patients that each link to two others, every tenth with a wrong gender. */
function bundleText(size: number): string {
  const entry = Array.from({ length: size }, (_, index) => ({
    fullUrl: urn(index),
    resource: {
      resourceType: 'Patient',
      name: [{ family: `Family ${index}` }],
      gender: index % 10 === 0 ? 'M' : 'male',
      link: [index + 1, index * 7 + 3].map((other) => ({ type: 'seealso', other: { reference: urn(other % size) } })),
    },
  }));
  return JSON.stringify({ resourceType: 'Bundle', type: 'collection', entry }, undefined, 2);
}

export function bundle(): void {
  const validator = createValidator({ base: r4, limits: { issues: Infinity } });
  const texts = [2_000, 20_000].map(bundleText);
  const round = (): number[] => texts.map((text) => millisecondsOf(() => validator.validate(text)));
  round();
  const rounds = Array.from({ length: 9 }, round);
  const [small = NaN, large = NaN] = texts.map((_, index) => median(rounds.map((one) => one[index] ?? NaN)));
  console.log('A Bundle of cross-referring entries, a tenth invalid, median of 9');
  console.log(`2,000 entries ${small.toFixed(0)} ms; 20,000 entries ${large.toFixed(0)} ms; ${times(large / small)}`);
}
