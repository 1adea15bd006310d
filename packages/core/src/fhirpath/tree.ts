import type { Tree } from '../model/expression.js';

/** The input first, where there is one. */
export function branchesOf(tree: Tree): Tree[] {
  return tree.slice(2).filter((part): part is Tree => Array.isArray(part));
}

/** Whether a name at the start of a path is a type, as in `Patient.name`. Elements start with a small letter. */
export function isTypeName(name: string): boolean {
  return /^[A-Z]/.test(name);
}
