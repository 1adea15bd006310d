import { forElement, forType } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { clip } from '../../issues/show.js';
import type { SearchParameterData } from '../../model/definitions.js';
import { stringAt, stringsAt } from '../../model/json.js';
import { childOf, type Node } from '../../plan/node.js';

/** https://hl7.org/fhir/R4/searchparameter-definitions.html#SearchParameter.derivedFrom */
export const derivedSearch = forType('SearchParameter', (node, run) => {
  const original = compareType(node, 'derivedFrom', run);
  if (!original) return;
  const { url, base: allowed = [], expression } = original;
  const bases = stringsAt(node.value, 'base');
  for (const found of bases) {
    if (run.registry.ancestry(found).some((type) => allowed.includes(type))) continue;
    run.report('search-parameter/base', node, { url, found, allowed: clip(allowed.join(', ')) });
  }
  const own = childOf(node, 'expression');
  if (typeof own?.value !== 'string' || expression === undefined) return;
  const expected = branchesFor(bases, expression, run);
  if (expected !== '' && branchesFor(bases, own.value, run) !== expected) {
    run.report('search-parameter/expression', own, { url, expected: clip(expected) });
  }
});

/** A CapabilityStatement gives a search parameter the type that its definition has. */
export const declaredSearch = forElement('CapabilityStatement.rest.resource.searchParam', (node, run) => {
  // The parameters for all resources share this element, and HL7's validator passes over them.
  if (node.parent?.property?.key === 'resource') compareType(node, 'definition', run);
});

/** Returns the definition that the child `name` refers to. */
function compareType(node: Node, name: string, run: Run): SearchParameterData | undefined {
  const at = childOf(node, name);
  if (typeof at?.value !== 'string') return undefined;
  const url = clip(at.value, 300);
  const definition = run.registry.definitions.find('searchParameter', at.value);
  const [found, expected] = [stringAt(node.value, 'type'), definition?.type];
  if (!definition) run.report('not-checked-search-parameter', at, { url });
  else if (found && expected && found !== expected) run.report('search-parameter', node, { url, found, expected });
  return definition;
}

/** The branches of a union that are not about other resource types, in one order. */
function branchesFor(bases: readonly string[], expression: string, { registry }: Run): string {
  const branches = expression.split('|').map((branch) => branch.trim());
  const applying = branches.filter((branch) => {
    const start = /^\(*(\w+)/.exec(branch)?.[1] ?? '';
    return bases.includes(start) || !registry.resourcePlan(start);
  });
  return applying.sort().join(' | ');
}
