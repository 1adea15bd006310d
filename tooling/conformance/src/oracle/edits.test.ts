import { expect, test } from 'vitest';
import { editOnce } from './edits.js';

const PATIENT = { resourceType: 'Patient', active: true, name: [{ given: ['Ada', 'Mae'] }], birthDate: '1980-04-05' };
const SEEDS = Array.from({ length: 200 }, (_, index) => String(index));

test('a seed gives one edit, and other seeds give others', () => {
  expect(editOnce(PATIENT, 'a')).toEqual(editOnce(PATIENT, 'a'));
  expect(new Set(SEEDS.map((seed) => editOnce(PATIENT, seed).edit)).size).toBeGreaterThan(20);
});

test('an edit changes the element that it names, and no other', () => {
  for (const seed of SEEDS) {
    const { edit, resource } = editOnce(PATIENT, seed);
    const changed = Object.entries(PATIENT).filter(
      ([key, value]) => JSON.stringify(resource[key]) !== JSON.stringify(value),
    );
    expect(changed.map(([key]) => key)).toEqual([/Patient\.(\w+)/.exec(edit)![1]]);
  }
});
