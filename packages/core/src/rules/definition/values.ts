import { choiceAt } from '../../definitions/extensions.js';
import { readTypes } from '../../definitions/types.js';
import { isObject, type JsonValue } from '../../model/json.js';
import { childOf } from '../../plan/node.js';
import { forChange, forStatedElement } from './definition.js';

/** A fixed, pattern or default value is of one of the element's types. */
export const valueTypes = forStatedElement(({ node, json, id, path, change }, _, run) => {
  const codes = (change?.element.types ?? readTypes(json)).map(({ code }) => code);
  // R4 calls a resource's id a string in some places, and an id in others.
  if (path.endsWith('.id') && codes.length > 0) codes.push('string', 'id');
  for (const name of ['fixed', 'pattern', 'defaultValue']) {
    const found = choiceAt(json, name)?.type;
    if (found === undefined || codes.length === 0 || codes.includes(found)) continue;
    run.report('definition-value', childOf(node, name) ?? node, {
      id,
      name,
      found,
      codes: [...new Set(codes)].join(', '),
    });
  }
});

/** What the base fixes, a profile cannot fix to something else. */
export const fixedValueKept = forChange(({ statement: { fixed }, inherited }, { node, id }, _, run) => {
  if (!fixed || !inherited.fixed || isSame(fixed.value, inherited.fixed.value)) return;
  const expected = JSON.stringify(inherited.fixed.value);
  run.report('definition-value/changed', childOf(node, 'fixed') ?? node, { id, expected });
});

function isSame(one: JsonValue | undefined, other: JsonValue | undefined): boolean {
  if (Array.isArray(one) && Array.isArray(other)) {
    return one.length === other.length && one.every((item, index) => isSame(item, other[index]));
  }
  if (!isObject(one) || !isObject(other)) return one === other;
  return Object.keys({ ...one, ...other }).every((key) => isSame(one[key], other[key]));
}
