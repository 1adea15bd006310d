// A part such as `%rootResource.contained.id` is the same for every reference of a resource. Working it out once is
// what keeps ref-1 and its like linear.
import type { Tree } from '../../model/expression.js';
import { resourceOf, rootResourceOf, type Node } from '../../plan/node.js';
import type { Items } from '../item.js';
import type { Scope } from '../scope.js';
import { branchesOf } from '../tree.js';
import { bindsThis } from './iterations.js';
import type { Step } from './step.js';

/** Finds the one node on which a part depends. */
type Anchor = (scope: Scope) => Node;

const ANCHORS = new Map<string, Anchor>([
  ['rootResource', ({ home }) => rootResourceOf(home)],
  ['resource', ({ home }) => resourceOf(home)],
  ['context', ({ context }) => context],
]);

/** Their answers depend on the scope, or leave a doubt in it. */
const IMPURE = new Set(['resolve', 'memberOf', 'conformsTo', 'slice', 'defineVariable']);

/** Nothing if the part depends on `$this`, or on no variable, or on two. */
export function anchorOf(tree: Tree): Anchor | undefined {
  const names = new Set<string>();
  const [name, another] = isFixed(tree, false, names) ? names : [];
  return name === undefined || another !== undefined ? undefined : ANCHORS.get(name);
}

function isFixed(tree: Tree, isThisFixed: boolean, variables: Set<string>): boolean {
  if (tree[0] === 'this' || (tree[0] === 'child' && !tree[2])) return isThisFixed;
  if (tree[0] === 'term' && tree[1].startsWith('$')) return false;
  if (tree[0] === 'variable') variables.add(tree[1]);
  if (tree[0] === 'call' && IMPURE.has(tree[1])) return false;
  return branchesOf(tree).every((branch, index) => isFixed(branch, isThisFixed || bindsThis(tree, index), variables));
}

class Remembered {
  readonly byTree = new Map<Tree, Map<unknown, Items>>();
}

export function remembering(tree: Tree, anchor: Anchor, step: Step): Step {
  return (self, scope) => {
    const { byTree } = scope.host.state(Remembered);
    let byAnchor = byTree.get(tree);
    if (!byAnchor) byTree.set(tree, (byAnchor = new Map()));
    const node = anchor(scope);
    // Two nodes may stand for one resource, and two equal primitives are not one element.
    const key = node.plan.kind === 'resource' ? node.value : node;
    let items = byAnchor.get(key);
    if (!items) byAnchor.set(key, (items = step(self, scope)));
    return items;
  };
}
