import { listAt, objectsAt, type JsonObject, type JsonValue } from '../../model/json.js';
import type { ElementShape } from '../../model/shape.js';
import type { Layer } from '../layer.js';
import type { Registry } from '../registry.js';
import { extensionUrlOf, layersBelow, soleProfileOf } from './definition-path.js';
import type { Step } from './path.js';

/** What a slice demands of some value at a discriminator's path. */
export type StatedValue = { value: JsonValue; isExact: boolean } | { valueSet: string };

/** The values may be stated on the discriminator's element, above it, below it, or by a required binding. */
export function statedValues(layer: Layer, steps: readonly Step[], registry: Registry): StatedValue[] {
  const { element } = layer;
  const stated = element.fixed ?? element.pattern;
  const fromHere = stated ? project(stated.value, steps) : [];
  if (fromHere.length > 0) return fromHere.map((value) => ({ value, isExact: stated === element.fixed }));

  const [step, ...rest] = steps;
  if (step?.kind === 'child' && step.name === 'url' && rest.length === 0) {
    const url = extensionUrlOf(element);
    if (url !== undefined) return [{ value: url, isExact: true }];
  }
  if (step) return preferValues(layersBelow(layer, step, registry).flatMap((one) => statedValues(one, rest, registry)));

  const below = patternBelow(element, true) ?? patternBelow(element, false);
  if (below !== undefined) return [{ value: below, isExact: false }];
  const profile = soleProfileOf(layer, registry);
  const fromProfile = profile && profile !== layer ? statedValues(profile, [], registry) : [];
  const { binding } = element;
  const bound = binding?.strength === 'required' && binding.valueSet ? [{ valueSet: binding.valueSet }] : [];
  return preferValues([...fromProfile, ...bound]);
}

function preferValues(stated: StatedValue[]): StatedValue[] {
  const values = stated.filter((one) => 'value' in one);
  return values.length > 0 ? values : stated;
}

/** The parts of a fixed or pattern value that lie at a path. */
function project(value: JsonValue, steps: readonly Step[]): JsonValue[] {
  return steps.reduce((values, step) => values.flatMap((one) => projectStep(one, step)), [value]);
}

function projectStep(value: JsonValue, step: Step): JsonValue[] {
  switch (step.kind) {
    case 'child':
      return listAt(value, step.name);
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
