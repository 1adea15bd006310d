import type { Layer } from '../plan/layer.js';
import type { Node } from '../plan/node.js';
import type { Plan } from '../plan/plan.js';
import type { Run } from './run.js';

/**
 * Checks one node. The walk calls it only on a value of the right JSON kind: an object for a complex type or a
 * resource, and for a primitive a well-formed value or none at all, where extensions stand in for it.
 */
export type Check = (node: Node, run: Run) => void;

/** Looks at a plan once, and returns a check if the plan has anything for it to do. */
export type Rule = (plan: Plan) => Check | undefined;

/** Checks a node and all that is below it. */
export type Walker = Check;

/** A rule for every value of a type, or of a type derived from it. */
export function forType(type: string, check: Check): Rule {
  return (plan) => (plan.is(type) ? check : undefined);
}

/** A rule for one element of the base specification: `Bundle.entry`, `Identifier.system`. */
export function forElement(basePath: string, check: Check): Rule {
  return (plan) => (plan.basePath === basePath ? check : undefined);
}

/** One check made of several, or none where there are none. */
export function allOf(checks: readonly (Check | undefined)[]): Check | undefined {
  const present = checks.filter((check) => check !== undefined);
  if (present.length <= 1) return present[0];
  return (node, run) => {
    // Indexed, since this is the hottest loop of all.
    for (let at = 0; at < present.length; at++) (present[at] as Check)(node, run);
  };
}

/** A rule that asks each layer for a check. A primitive's `value` element counts as a layer of the primitive. */
export function forLayers(build: (layer: Layer, plan: Plan) => Check | undefined): Rule {
  return (plan) => allOf(plan.valueLayers.map((layer) => build(layer, plan)));
}
