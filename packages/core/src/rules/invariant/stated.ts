import type { FhirBase } from '../../model/definitions.js';
import type { Invariant, Shape } from '../../model/shape.js';
import type { Plan } from '../../plan/plan.js';

export interface StatedInvariant {
  invariant: Invariant;
  shape: Shape;
  /** Stated on an element that holds a resource, such as `contained`, so `%resource` is the outer resource. */
  isOnHolder: boolean;
}

/** The invariants of all of a plan's layers, corrected, and once each. A key alone does not tell two apart. */
export function statedInvariants(plan: Plan): StatedInvariant[] {
  const stated = new Map<string, StatedInvariant>();
  const { layers, registry } = plan;
  for (const { shape, element } of [
    ...layers.filter(({ shape }) => !shape.isProfile),
    ...layers.filter(({ shape }) => shape.isProfile),
  ]) {
    const isOnHolder = plan.kind === 'resource' && element !== shape.root;
    for (const published of element.invariants ?? []) {
      const invariant = corrected(published, registry.base);
      const name = `${invariant.key} ${invariant.expression.text}`;
      const known = stated.get(name);
      // A snapshot may copy a resource's invariants to its holder, where they would mean something else.
      const isBetter =
        known && (known.isOnHolder === isOnHolder ? isStricter(invariant, known.invariant) : known.isOnHolder);
      if (isBetter ?? true) stated.set(name, { invariant, shape, isOnHolder });
    }
  }
  return [...stated.values()];
}

function isStricter(one: Invariant, other: Invariant): boolean {
  return one.severity === 'error' && other.severity !== 'error';
}

function corrected(invariant: Invariant, { corrections }: FhirBase): Invariant {
  const correction = corrections?.find(
    ({ published, key = invariant.key, isAdvisory }) =>
      published === invariant.expression.text && key === invariant.key && !isAdvisory,
  );
  return correction ? { ...invariant, expression: correction.expression } : invariant;
}
