import { formatCanonical } from '../../model/canonical.js';
import { findElement } from '../../model/find-element.js';
import type { Invariant, Shape } from '../../model/shape.js';
import type { Layer } from '../../plan/layer.js';
import type { Plan } from '../../plan/plan.js';

export interface StatedInvariant {
  invariant: Invariant;
  shape: Shape;
  /** Stated on an element that holds a resource, such as `contained`, so `%resource` is the outer resource. */
  isOnHolder: boolean;
}

/**
 * The invariants of all of a plan's layers, once each. A snapshot restates those that it inherits, as they were
 * published, so where the FHIR release has one of the same key, its corrected one stands.
 */
export function statedInvariants(plan: Plan): StatedInvariant[] {
  const stated = new Map<string, StatedInvariant>();
  const { layers } = plan;
  for (const layer of [
    ...layers.filter(({ shape }) => !shape.isProfile),
    ...layers.filter(({ shape }) => shape.isProfile),
  ]) {
    const { shape, element } = layer;
    const isOnHolder = plan.kind === 'resource' && element !== shape.root;
    for (const own of element.invariants ?? []) {
      if (stated.has(own.key)) continue;
      const invariant = inheritedFromRelease(plan, layer, own.key) ?? own;
      // Two profiles may well give one key to different rules.
      const name = shape.isProfile ? `${own.key} ${invariant.expression.text}` : own.key;
      // A snapshot may copy a resource's invariants to its holder, where they would mean something else.
      if (stated.get(name)?.isOnHolder ?? true) stated.set(name, { invariant, shape, isOnHolder });
    }
  }
  return [...stated.values()];
}

/** From one of the release's own profiles, such as that for vital signs. */
function inheritedFromRelease({ registry }: Plan, { shape, element }: Layer, key: string): Invariant | undefined {
  const seen = new Set<Shape>();
  let ancestor: Shape | undefined = shape;
  while (ancestor?.isProfile && !seen.has(ancestor)) {
    if (registry.base.definitions.find('shape', formatCanonical(ancestor)) === ancestor) {
      return findElement(ancestor.root, element.id)?.invariants?.find((invariant) => invariant.key === key);
    }
    seen.add(ancestor);
    ancestor = ancestor.base === undefined ? undefined : registry.shape(ancestor.base);
  }
  return undefined;
}
