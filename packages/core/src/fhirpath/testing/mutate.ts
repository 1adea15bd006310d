import { isObject, type JsonObject, type JsonValue } from '../../model/json.js';

/** The same numbers, from 0 up to a limit, for the same seed. */
export function seededRandom(seed: number): (limit: number) => number {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

const ABSENT = {
  extension: [{ url: 'http://hl7.org/fhir/StructureDefinition/data-absent-reason', valueCode: 'unknown' }],
};
const DATES = ['2012', '2012-06', '2012-06-30', '2012-06-30T23:30:00-05:00', '2012-07-01T04:30:00.000Z', '2099-01-01'];
const TEXTS = ['#', '#missing', '*', '0', '-1', 'a b', 'document', 'history', 'display', 'group', 'exists', 'home'];

/** A copy with about one property in six removed, repeated, changed or left with only an extension. */
export function mutate(resource: JsonObject, random: (limit: number) => number): JsonObject {
  const seen = new Map<string, JsonValue[]>();
  const pick = <Choice>(choices: Choice[]): Choice => choices[random(choices.length)]!;

  function changed(value: JsonValue, key: string): JsonValue {
    if (Array.isArray(value)) return random(2) ? [...value, pick(value)] : value.slice(1).reverse();
    if (typeof value === 'boolean') return !value;
    if (typeof value === 'number') return pick([0, -1, 1, 101, value + 0.5]);
    if (typeof value !== 'string') return {};
    return pick(/^\d{4}-\d\d/.test(value) ? DATES : random(2) ? TEXTS : seen.get(key)!);
  }

  function copy(value: JsonValue): JsonValue {
    if (Array.isArray(value)) return value.map(copy);
    if (!isObject(value)) return value;
    const result: JsonObject = {};
    for (const [key, original] of Object.entries(value)) {
      const child = copy(original!);
      if (typeof child === 'string') seen.set(key, [...(seen.get(key) ?? []).slice(-5), child]);
      const roll = key === 'resourceType' ? -1 : random(36);
      if (roll === 0 || roll === 1) continue;
      if (roll === 2 && typeof child !== 'object') result[`_${key}`] = ABSENT;
      else result[key] = roll >= 3 && roll <= 5 ? changed(child, key) : child;
    }
    return result;
  }

  return copy(resource) as JsonObject;
}
