import { expect, test } from 'vitest';
import { compareQuantities } from './compare-quantities.js';

const ucum = (value: number, code: string) => ({ value, code, system: 'http://unitsofmeasure.org' });

test.each([
  [ucum(1, 'kg'), ucum(2, 'kg'), -1],
  [ucum(1001, 'g'), ucum(1, 'kg'), 1],
  [ucum(37, 'Cel'), ucum(98.6, '[degF]'), 0],
  [ucum(2, '[NTU]{raw}'), ucum(1, '[FNU]'), 1],
  [ucum(1, 'k[NTU]'), ucum(1, '[NTU]'), undefined],
  [ucum(1, 'kBd'), ucum(1000, '/s'), 0],
  [ucum(1, '/[diop]'), ucum(100, 'cm'), 0],
  [ucum(1, '[diop]-2'), ucum(1, 'm2'), 0],
  [ucum(1, 'MeV'), ucum(1.602176634e-13, 'J'), 0],
  [ucum(1, 'ug/{u}'), ucum(1000, 'ng'), 0],
  [ucum(1, 'kg'), ucum(1, 'm'), undefined],
  [ucum(1, 'k g'), ucum(1, 'g'), undefined],
  [ucum(1, 'kg'), { value: 1, code: 'kg', system: 'urn:x:units' }, undefined],
  [{ value: 2, unit: 'tablet' }, { value: 1, unit: 'tablet' }, 1],
  [{ value: 2, unit: 'tablet' }, { value: 1, unit: 'box' }, undefined],
])('%j against %j is %s', (one, other, order) => expect(compareQuantities(one, other)).toBe(order));
