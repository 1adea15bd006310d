import { forType } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { formatCanonical, parseCanonical } from '../../model/canonical.js';
import { stringAt } from '../../model/json.js';
import type { ValueSetData } from '../../model/terminology.js';
import { childOf, childrenOf, type Node } from '../../plan/node.js';
import { Terminology } from '../../terminology/terminology.js';
import { partOf, reportIfUnknown } from './systems.js';

/** What a CodeSystem says of its content, against that content: https://hl7.org/fhir/R4/codesystem.html */
export const codeSystemContent = forType('CodeSystem', (node, run) => {
  const concepts = conceptsOf(node);
  const content = stringAt(node.value, 'content');
  const count = childOf(node, 'count');
  if (content === 'not-present' && concepts[0]) run.report('code-system-content', concepts[0], {});
  if (content === 'complete' && concepts.length === 0) run.report('code-system-content/empty', node, {});
  if (typeof count?.value === 'number' && content !== 'supplement') {
    const params = { stated: count.value, count: concepts.length };
    if (content === 'complete' && count.value !== concepts.length) run.report('code-system-count', count, params);
    else if (count.value < concepts.length) run.report('code-system-count/part', count, params);
  }
  checkSupplement(node, run, concepts);
  checkOwnValueSet(node, run);
});

/** At every depth. */
export function conceptsOf(node: Node): Node[] {
  return childrenOf(node, 'concept').flatMap((concept) => [concept, ...conceptsOf(concept)]);
}

/** https://hl7.org/fhir/R4/codesystem.html#supplements */
function checkSupplement(node: Node, run: Run, concepts: Node[]): void {
  const base = stringAt(node.value, 'supplements');
  if ((base !== undefined) !== (stringAt(node.value, 'content') === 'supplement')) {
    run.report('code-system-supplement', partOf(node, 'content'), {});
  }
  if (base === undefined) return;
  const caseSensitive = childOf(node, 'caseSensitive');
  if (caseSensitive) run.report('code-system-supplement/case', caseSensitive, {});
  const { url, version } = parseCanonical(base);
  const system = run.registry.service(Terminology).codeSystem(url, version);
  const count = childOf(node, 'count');
  const size = system.data?.content === 'complete' ? system.data.concepts.length : undefined;
  if (
    typeof count?.value === 'number' &&
    size !== undefined &&
    count.value !== size &&
    count.value !== concepts.length
  ) {
    run.report('code-system-count', count, { stated: count.value, count: concepts.length });
  }
  checkListedCodes(node, run, url, version, concepts);
}

/** For elements that each have a `code` of one system. What cannot be checked is said once, on their holder. */
export function checkListedCodes(
  holder: Node,
  run: Run,
  url: string,
  version: string | undefined,
  items: Node[],
): void {
  const system = run.registry.service(Terminology).codeSystem(url, version);
  const unchecked = items.filter((item) => {
    const code = stringAt(item.value, 'code');
    return code !== undefined && !system.has(code) && !reportIfUnknown(item, run, url, version, code);
  });
  if (unchecked.length > 0)
    run.report('not-checked-code/many', holder, { system: formatCanonical({ url, version }), count: unchecked.length });
}

/** `CodeSystem.valueSet` names the value set of all its codes. */
function checkOwnValueSet(node: Node, run: Run): void {
  const valueSet = stringAt(node.value, 'valueSet');
  if (valueSet === undefined || stringAt(node.value, 'supplements') !== undefined) return;
  const isWhole = ({ include: [only, ...others] = [] }: ValueSetData): boolean =>
    only?.system === stringAt(node.value, 'url') &&
    !only?.codes &&
    !only?.filters &&
    !only?.valueSets &&
    !others.length;
  const versions = run.registry.definitions.versions('valueSet', parseCanonical(valueSet).url);
  if (versions.length > 0 && !versions.some(isWhole)) run.report('code-system-value-set', node, { valueSet });
}
