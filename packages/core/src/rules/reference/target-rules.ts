import { CORE_STRUCTURES, parseCanonical } from '../../model/canonical.js';
import type { Shape, TypeShape } from '../../model/shape.js';
import type { Layer } from '../../plan/layer.js';
import type { Plan } from '../../plan/plan.js';
import { isOrImplements } from '../value/uri.js';

/** What one layer requires of a reference's target. */
export interface TargetRule extends Pick<TypeShape, 'aggregation' | 'versioning'> {
  shape: Shape;
  element: string;
  /** The types of all the target profiles that are loaded. */
  types: string[];
  /** The types that are allowed with no profile. */
  baseTypes: string[];
  /** Target profiles that are not loaded. Their types are unknown, so they could allow any. */
  missing: string[];
  allows(target: Plan): boolean;
  profiles: Layer[];
}

export function targetRules(plan: Plan): TargetRule[] {
  const rules = new Map<string, TargetRule>();
  for (const layer of plan.layers) {
    const type = plan.typeIn(layer.element);
    const key = JSON.stringify([type?.targetProfiles, type?.aggregation, type?.versioning]);
    if (type && !rules.has(key)) rules.set(key, targetRule(layer, type, plan));
  }
  return [...rules.values()];
}

function targetRule({ shape, element }: Layer, type: TypeShape, { registry }: Plan): TargetRule {
  const canonicals = type.targetProfiles ?? [];
  // Told by name, so that an element with a hundred target types opens none of their definitions.
  const baseTypes = canonicals.flatMap((canonical) => baseTypeOf(canonical) ?? []);
  const others = canonicals.filter((canonical) => !baseTypeOf(canonical));
  const profiles = others.flatMap((canonical) => registry.layerAt(canonical) ?? []);
  const missing = others.filter((canonical) => !registry.layerAt(canonical));
  const types = [...new Set([...baseTypes, ...profiles.map((profile) => profile.shape.type)])];
  return {
    aggregation: type.aggregation,
    versioning: type.versioning,
    shape,
    element: element.id,
    types,
    baseTypes,
    missing,
    allows: (target) => types.length === 0 || missing.length > 0 || types.some((one) => isOrImplements(target, one)),
    profiles,
  };
}

/** The specification's own profiles, unlike its resources, have ids that start small or hold a hyphen. */
function baseTypeOf(canonical: string): string | undefined {
  const { url } = parseCanonical(canonical);
  const name = url.startsWith(CORE_STRUCTURES) ? url.slice(CORE_STRUCTURES.length) : '';
  return /^[A-Z][A-Za-z]+$/.test(name) ? name : undefined;
}
