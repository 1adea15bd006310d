import { forType } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { childrenOf, type Node } from '../../plan/node.js';
import { isNamed } from './parts.js';

/** A measure has groups and populations that a report can tell apart. */
export const measureContent = forType('Measure', (node, run) => {
  if (!node.plan.field('group')) return;
  const groups = namedChildren(node, 'group', run);
  if (groups.length === 0) run.report('measure-content', node, {});
  for (const group of groups) {
    if (namedChildren(group, 'population', run).length === 0) run.report('measure-content/population', group, {});
    for (const stratifier of namedChildren(group, 'stratifier', run)) namedChildren(stratifier, 'component', run);
  }
});

function namedChildren(holder: Node, element: string, run: Run): Node[] {
  const children = childrenOf(holder, element);
  for (const child of children) {
    if (children.length > 1 && !isNamed(child.value)) run.report('measure-content/code', child, { element });
  }
  return children;
}
