import { expect, it } from 'vitest';
import { upgradeElements } from './legacy-elements.js';
import { upgradeDefinition } from './legacy.js';

it('takes the zeros that the tools of 1.4.0 wrote as not stated', () => {
  const elements = [
    { path: 'Extension.url', min: 0, maxLength: 0 },
    { path: 'Extension.valueString', min: 0, max: '1', maxLength: 5 },
  ];
  expect(upgradeElements(elements, []).map(({ min, maxLength }) => [min, maxLength])).toEqual([
    [undefined, undefined],
    [0, 5],
  ]);
});

it('takes the type of a profile from its paths', () => {
  const age = { baseType: 'Age', derivation: 'constraint', differential: { element: [{ path: 'Quantity' }] } };
  expect(upgradeDefinition(age)['type']).toBe('Quantity');
});
