import { show } from '../../issues/show.js';
import { isObject, type JsonObject } from '../../model/json.js';
import type { Node } from '../../plan/node.js';
import type { Plan } from '../../plan/plan.js';
import { allOf, type Rule, type Check, type Walker } from '../rule.js';
import type { Run } from '../run.js';
import { childrenWalker } from './children.js';
import { formatCheck } from './primitive-format.js';
import { reportResourceType } from './resource-type.js';

/** Checks a node against its plan, and everything below it. */
export function walk(node: Node, run: Run): void {
  ((node.plan.walker ??= makeWalker(node.plan, run.rules)) as Walker)(node, run);
}

function makeWalker(plan: Plan, rules: readonly Rule[]): Walker {
  if (plan.kind === 'resource' && !plan.isConcreteResource) return reportResourceType;
  const check = allOf(rules.map((rule) => rule(plan)));
  return plan.kind === 'primitive' ? primitiveWalker(plan, check) : objectWalker(plan, check);
}

function primitiveWalker(plan: Plan, check: Check | undefined): Walker {
  const isWellFormed = formatCheck(plan);
  const needsChildren = plan.layers.some(({ shape, element }) => shape.isProfile && element.children);
  let walkChildren: Walker | undefined;
  return (node, run) => {
    const { value, extras } = node;
    // A comment does not stand in for a value.
    if (value === undefined && !hasChildren({ ...extras, fhir_comments: undefined }))
      return run.report('empty-element', node, {});
    if (extras || needsChildren) (walkChildren ??= childrenWalker(plan, walk))(node, run);
    if (value !== undefined && !isWellFormed(node, run)) return;
    check?.(node, run);
  };
}

function objectWalker(plan: Plan, check: Check | undefined): Walker {
  const walkChildren = childrenWalker(plan, walk);
  const isResource = plan.kind === 'resource';
  return (node, run) => {
    const { value } = node;
    if (!isObject(value)) return run.report('object-expected', node, { type: plan.type, value: show(value) });
    if (!isResource && !hasChildren(value)) return run.report('empty-element', node, {});
    try {
      walkChildren(node, run);
      check?.(node, run);
    } catch (error) {
      // A pattern runs out of stack on a code or URL with millions of parts.
      if (!(error instanceof RangeError)) throw error;
      run.report('limit-parts', node, {});
    }
  };
}

/** ele-1, for which an id is not content: https://hl7.org/fhir/R4/element.html#invs */
function hasChildren(content: JsonObject): boolean {
  for (const key in content) if (key !== 'id' && content[key] !== undefined) return true;
  return false;
}
