import { equalsFixed, meetsPattern } from '../../check/match.js';
import { forLayers } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { show } from '../../issues/show.js';
import { isObject, type JsonValue } from '../../model/json.js';
import type { Shape } from '../../model/shape.js';
import { childrenOf, type Node } from '../../plan/node.js';

/** `fixed[x]` and `pattern[x]` */
export const statedValue = forLayers(({ shape, element }, plan) => {
  const stated = element.fixed ?? element.pattern;
  if (!stated) return undefined;
  const isFixed = stated === element.fixed;
  const matches = isFixed ? equalsFixed : meetsPattern;
  return (node, run) => {
    // Extensions may stand in for a primitive's value.
    if (node.value === undefined) return;
    if (!matches(node.value, stated.value)) reportDifference(node, stated.value, isFixed, shape, run);
    else if (isFixed && plan.kind === 'primitive' && node.extras?.['extension']) {
      run.report('fixed-value/extensions', node, { expected: show(stated.value) }, shape);
    }
  };
});

/** Reports at the deepest element that the difference can be pinned to. */
function reportDifference(node: Node, expected: JsonValue, isFixed: boolean, shape: Shape, run: Run): void {
  const matches = isFixed ? equalsFixed : meetsPattern;
  for (const [key, part] of isObject(expected) ? Object.entries(expected) : []) {
    if (part === undefined || matches(node.content?.[key], part)) continue;
    const children = childrenOf(node, node.plan.property(key)?.field.name ?? key);
    const parts = Array.isArray(part) ? part : [part];
    // Any item of a list may meet a pattern, so none of them is the one at fault.
    if (children.length !== parts.length || (Array.isArray(part) && !isFixed)) break;
    const index = children.findIndex((child, at) => !matches(child.value, parts[at]));
    const [child, childPart] = [children[index], parts[index]];
    if (child && childPart !== undefined) return reportDifference(child, childPart, isFixed, shape, run);
  }
  const params = { expected: show(expected), value: show(node.value) };
  const isWhole = isFixed || !isObject(expected);
  run.report(isFixed ? 'fixed-value' : isWhole ? 'pattern-value/primitive' : 'pattern-value', node, params, shape);
}
