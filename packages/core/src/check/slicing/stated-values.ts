import { choiceKey } from '../../definitions/extensions.js';
import { isObject, listAt, objectsAt, type JsonObject, type JsonValue } from '../../model/json.js';
import type { ElementShape } from '../../model/shape.js';
import { sortedJson } from '../../model/sorted-json.js';
import type { Layer } from '../../plan/layer.js';
import type { Registry } from '../../plan/registry.js';
import { layersBelow, profilesOf, soleProfileOf, targetsOf, urlOfSlice } from './definition-path.js';
import type { Step } from './path.js';

/** What a slice requires of some value at a discriminator's path. */
export type OneValue = { value: JsonValue } | { valueSet: string };

/** With `anyOf`, the values of one of its lists are enough. */
export type StatedValue = OneValue | { anyOf: StatedValue[][] };

/** The values may be stated on the discriminator's element, above it, below it, or by a required binding. */
export function statedValues(layer: Layer, steps: readonly Step[], registry: Registry): StatedValue[] {
  const { element } = layer;
  const profile = soleProfileOf(layer, registry);
  const fromHere = [element, profile?.element].flatMap((one) => {
    const stated = one?.fixed ?? one?.pattern;
    return stated ? project(stated.value, steps) : [];
  });
  if (fromHere.length > 0) return [...new Map(fromHere.map((value) => [sortedJson(value), { value }])).values()];

  const [step, ...rest] = steps;
  if (step?.kind === 'resolve') return statedByAny(targetsOf(element), rest, registry);
  const profiles = profilesOf(element);
  const fromProfiles = profiles.length > 1 ? statedByAny(profiles, steps, registry) : [];
  if (fromProfiles.length > 0 && !element.children) return fromProfiles;
  if (step?.kind === 'child' && step.name === 'url' && rest.length === 0) {
    const url = urlOfSlice(layer, registry);
    if (url !== undefined) return [{ value: url }];
  }
  if (step) {
    const fromChildren = layersBelow(layer, step, registry).flatMap((one) => statedValues(one, rest, registry));
    return preferValues([...fromChildren, ...fromProfiles]);
  }

  const below = patternBelow(element, true) ?? patternBelow(element, false);
  if (below !== undefined) return [{ value: below }];
  const fromProfile = profile && profile !== layer ? statedValues(profile, [], registry) : [];
  const { binding } = element;
  const bound = binding?.strength === 'required' && binding.valueSet ? [{ valueSet: binding.valueSet }] : [];
  return preferValues([...fromProfile, ...fromProfiles, ...bound]);
}

/** Where a value meets one of several profiles, they state something only if each of them does. */
function statedByAny(canonicals: readonly string[], steps: readonly Step[], registry: Registry): StatedValue[] {
  const anyOf = canonicals.map((canonical) => {
    const profile = registry.layerAt(canonical);
    return profile ? statedValues(profile, steps, registry) : [];
  });
  if (anyOf.some((stated) => stated.length === 0)) return [];
  return anyOf.length > 1 ? [{ anyOf }] : anyOf.flat();
}

function preferValues(stated: StatedValue[]): StatedValue[] {
  const values = stated.filter((one) => !('valueSet' in one));
  return values.length > 0 ? values : stated;
}

/** The parts of a fixed or pattern value that lie at a path. */
function project(value: JsonValue, [step, ...rest]: readonly Step[]): JsonValue[] {
  if (!step) return [value];
  // A primitive's extensions are under its underscored name.
  const extras = step.kind === 'child' && rest.length > 0 ? objectsAt(value, `_${step.name}`) : [];
  return [...projectStep(value, step), ...extras].flatMap((one) => project(one, rest));
}

function projectStep(value: JsonValue, step: Step): JsonValue[] {
  switch (step.kind) {
    case 'child':
      return step.name === 'value' && typeof value !== 'object' ? [value] : listAt(value, step.name);
    case 'extension':
      return objectsAt(value, 'extension').filter((extension) => extension['url'] === step.url);
    case 'ofType':
      return [value];
    case 'resolve':
      return [];
  }
}

/** One pattern made of the values that an element's descendants state. */
function patternBelow(element: ElementShape, onlyRequired: boolean): JsonObject | undefined {
  const pattern: JsonObject = {};
  for (const child of element.children ?? []) {
    for (const part of [child, ...(child.slices ?? [])].filter((one) => one.min || (one === child && !onlyRequired))) {
      const stated = part.fixed ?? part.pattern;
      const value = stated?.value ?? patternBelow(part, onlyRequired);
      const key = keyFor(part, stated?.type, isObject(value));
      if (value === undefined || key === undefined) continue;
      pattern[key] = child.repeats ? [...listAt(pattern, key), value] : (pattern[key] ?? value);
    }
  }
  return Object.keys(pattern).length > 0 ? pattern : undefined;
}

/** The JSON name under which an element has its value or its children. A choice has none until its type is known. */
function keyFor(
  { name, types = [] }: ElementShape,
  statedType: string | undefined,
  isChildren: boolean,
): string | undefined {
  const type = types.length === 1 ? types[0]?.code : statedType;
  const key = name.endsWith('[x]') ? type && choiceKey(name.slice(0, -3), type) : name;
  return key && isChildren && /^[a-z]/.test(type ?? '') ? `_${key}` : key;
}
