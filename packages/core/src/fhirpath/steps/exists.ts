import type { Tree } from '../../model/expression.js';
import type { Items } from '../item.js';
import { ChildName } from '../operations/children.js';
import { isTypeName } from '../tree.js';
import type { Step } from './step.js';

/** `exists()` or `empty()`, of which most invariants are made. The last name of the path is looked up, never built. */
export function compileExists(path: Tree, ifPresent: Items, ifAbsent: Items, compile: (tree: Tree) => Step): Step {
  if (path[0] !== 'child' || isTypeName(path[1])) {
    const input = compile(path);
    return (self, scope) => (input(self, scope).length > 0 ? ifPresent : ifAbsent);
  }
  const child = new ChildName(path[1]);
  if (!path[2]) return (self) => (child.existsIn(self) ? ifPresent : ifAbsent);
  const parents = compile(path[2]);
  return (self, scope) => {
    for (const parent of parents(self, scope)) if (child.existsIn(parent)) return ifPresent;
    return ifAbsent;
  };
}
