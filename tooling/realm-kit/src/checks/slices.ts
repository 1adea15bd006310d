import type { ElementShape, Shape } from '@fhir-realms/core';
import { elementsOf, sliceRequirements, type Registry } from '@fhir-realms/core/build';
import { faultIn, type Fault, type ProfileCheck } from './fault.js';

export const slices: ProfileCheck = (shape, rules, registry) => {
  const isChanged = ({ id }: ElementShape): boolean =>
    rules.some(({ element }) => element === id || element.startsWith(`${id}:`) || element.startsWith(`${id}/`));
  return elementsOf(shape.root)
    .filter((element) => element.slices && isChanged(element))
    .flatMap((sliced) => [...counts(shape, sliced), ...overlaps(shape, sliced, registry)]);
};

function counts(shape: Shape, { id, min = 0, max = Infinity, slicing, slices: own = [] }: ElementShape): Fault[] {
  const least = own.reduce((sum, slice) => sum + (slice.min ?? 0), 0);
  const most = slicing?.rules === 'closed' ? own.reduce((sum, slice) => sum + (slice.max ?? Infinity), 0) : Infinity;
  if (least > max) return [faultIn(shape, id, 'count', `its slices need ${least} items, but it allows ${max}.`)];
  if (most < min) return [faultIn(shape, id, 'count', `it needs ${min} items, but its closed slices allow ${most}.`)];
  return [];
}

/** Finds the overlaps that are certain: where one slice requires nothing that another does not. */
function overlaps(shape: Shape, { slicing, slices: own = [] }: ElementShape, registry: Registry): Fault[] {
  if (!slicing?.discriminators.length) return [];
  const all = own
    .filter(({ sliceName }) => sliceName !== '@default')
    .map((slice) => ({
      slice,
      conditions: sliceRequirements(registry.layer(shape, slice), slicing.discriminators, registry),
    }));
  return all.flatMap(({ slice, conditions }, index) => {
    if (!conditions) {
      if (refersToMissing(slice, registry)) return [];
      const paths = slicing.discriminators.map(({ path }) => path).join(' or ');
      return faultIn(shape, slice.id, 'undecidable', `it states nothing about ${paths}, so no item can be put in it.`);
    }
    const isWithin = (some: string[], others: string[]): boolean =>
      some.every((condition) => others.includes(condition));
    return all
      .slice(0, index)
      .filter(
        (other) =>
          other.conditions && (isWithin(conditions, other.conditions) || isWithin(other.conditions, conditions)),
      )
      .map(({ slice: { sliceName } }) =>
        faultIn(
          shape,
          slice.id,
          `overlaps ${sliceName}`,
          `an item can be in both it and ${sliceName}, which is an error: ${conditions.join(' and ')}.`,
        ),
      );
  });
}

/** The missing definition may state the value, and is a fault of its own. */
function refersToMissing(slice: ElementShape, registry: Registry): boolean {
  return elementsOf(slice)
    .flatMap(({ types = [] }) =>
      types.flatMap(({ profiles = [], targetProfiles = [] }) => [...profiles, ...targetProfiles]),
    )
    .some((canonical) => !registry.layerAt(canonical));
}
