import { parseCanonical } from '../../model/canonical.js';
import { stringAt } from '../../model/json.js';
import type { Shape } from '../../model/shape.js';
import type { Node } from '../../plan/node.js';
import type { Plan } from '../../plan/plan.js';
import type { Run } from '../run.js';

/** Adds the definition that an extension's URL names, unless its slice has already brought a version of it. */
export function withDefinition(node: Node, run: Run): Node {
  const url = stringAt(node.value, 'url');
  if (url === undefined || definitionIn(node.plan)?.url === url) return node;
  const shape =
    run.registry.shape(url) ?? (url.includes('|') ? run.registry.shape(parseCanonical(url).url) : undefined);
  return shape?.type === 'Extension' && shape.isProfile ? node.as(node.plan.with(run.registry.layer(shape))) : node;
}

/** The extension definition among a plan's layers. The last is the one that the instance's URL named. */
export function definitionIn(plan: Plan): Shape | undefined {
  return plan.layers.findLast(({ shape, element }) => shape.isProfile && element === shape.root)?.shape;
}
