import { expect, test } from 'vitest';
import { compareQuantities } from './compare-quantities.js';

const ucum = (value: number, code: string) => ({ value, code, system: 'http://unitsofmeasure.org' });

test.each([
  [ucum(1, 'kg'), ucum(2, 'kg'), -1],
  [ucum(1001, 'g'), ucum(1, 'kg'), 1],
  [ucum(37, 'Cel'), ucum(98.6, '[degF]'), 0],
  [ucum(1, 'kg'), ucum(1, 'm'), undefined],
  [ucum(1, 'k g'), ucum(1, 'g'), undefined],
  [ucum(1, 'kg'), { value: 1, code: 'kg', system: 'urn:x:units' }, undefined],
  [{ value: 2, unit: 'tablet' }, { value: 1, unit: 'tablet' }, 1],
  [{ value: 2, unit: 'tablet' }, { value: 1, unit: 'box' }, undefined],
])('%j against %j is %s', (one, other, order) => expect(compareQuantities(one, other)).toBe(order));
