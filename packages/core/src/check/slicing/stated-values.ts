import { listAt, objectsAt, type JsonObject, type JsonValue } from '../../model/json.js';
import type { ElementShape } from '../../model/shape.js';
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
  const stated = element.fixed ?? element.pattern;
  const fromHere = stated ? project(stated.value, steps) : [];
  if (fromHere.length > 0) return fromHere.map((value) => ({ value }));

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
  const profile = soleProfileOf(layer, registry);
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
function project(value: JsonValue, steps: readonly Step[]): JsonValue[] {
  return steps.reduce((values, step) => values.flatMap((one) => projectStep(one, step)), [value]);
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
    const parts = [child, ...(child.slices ?? [])].filter((one) => one.min || (one === child && !onlyRequired));
    const values = parts
      .map((one) => (one.fixed ?? one.pattern)?.value ?? patternBelow(one, onlyRequired))
      .filter((value) => value !== undefined);
    if (values.length > 0 && !child.name.endsWith('[x]')) pattern[child.name] = child.repeats ? values : values[0];
  }
  return Object.keys(pattern).length > 0 ? pattern : undefined;
}
