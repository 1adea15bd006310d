import { criteriaFor, UNDECIDABLE } from '../check/slicing/criteria.js';
import type { Discriminator } from '../model/shape.js';
import type { Layer } from '../plan/layer.js';
import type { Registry } from '../plan/registry.js';

/** What the engine asks of an item to put it in a slice, as text. Nothing where it could never tell. */
export function sliceRequirements(
  slice: Layer,
  discriminators: readonly Discriminator[],
  registry: Registry,
): string[] | undefined {
  const criteria = criteriaFor(slice, discriminators, registry);
  const isUndecided = criteria.some(({ test }) => test === UNDECIDABLE.test);
  return isUndecided ? undefined : criteria.map(({ condition }) => condition);
}
