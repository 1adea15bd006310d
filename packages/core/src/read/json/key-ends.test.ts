import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countProperties } from '../nesting.js';
import { positionAt } from '../position.js';
import { findKeyEnds, offsetByKeys } from './key-ends.js';
import { locateInJson } from './locate.js';

const text = fc.constantFrom('a', 'b', '1', '', ':', '":', 'a"a', '\\', 'é', '\n');
const { object } = fc.letrec<any>((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, text, fc.integer(), fc.array(tie('value'), { maxLength: 3 }), tie('object')),
  object: fc
    .uniqueArray(fc.tuple(text, tie('value')), { maxLength: 4, selector: ([key]) => key })
    .map((pairs) => ({ pairs })),
}));

/** Unlike JSON.stringify, keeps the order of keys that are numbers. */
function write(value: any): string {
  if (Array.isArray(value)) return `[ ${value.map(write).join(',\n')}]`;
  if (!value.pairs) return JSON.stringify(value);
  return `{${value.pairs.map(([key, part]: any) => `${JSON.stringify(key)} :${write(part)}`).join(', ')}}`;
}

function locationsIn(value: any): (string | number)[][] {
  const parts: any[] = Array.isArray(value)
    ? [...value.entries()]
    : typeof value === 'object'
      ? Object.entries(value)
      : [];
  return [[], ['absent'], [7], ...parts.flatMap(([step, part]) => locationsIn(part).map((rest) => [step, ...rest]))];
}

test('counting keys finds the place that reading the text finds', () => {
  let compared = 0;
  const agrees = fc.property(object!, (model) => {
    const json = write(model);
    const value = JSON.parse(json);
    const keyEnds = findKeyEnds(json);
    fc.pre(keyEnds.length === countProperties(value, Infinity));
    for (const location of locationsIn(value)) {
      const offset = offsetByKeys(json, value, keyEnds, location);
      if (offset === undefined) continue;
      expect(positionAt(json, offset), `${json} ${location}`).toEqual(locateInJson(json, [location])[0]);
      compared++;
    }
  });
  fc.assert(agrees, { seed: 1, numRuns: 2000 });
  expect(compared).toBeGreaterThan(2000);
});
