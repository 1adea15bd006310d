import { forElement } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { formatCanonical, parseCanonical } from '../../model/canonical.js';
import { stringAt } from '../../model/json.js';
import { childOf, childrenOf, type Node } from '../../plan/node.js';
import { Terminology } from '../../terminology/terminology.js';
import { adviseOnValueSet, formatCodes } from './advice.js';
import { reportIfUnknown } from './systems.js';

/** The codes that a ConceptMap maps from and to, against their code systems and the map's value sets. */
export const conceptMapCodes = forElement('ConceptMap.group', (group, run) => {
  const elements = childrenOf(group, 'element');
  const targets = elements.flatMap((element) => childrenOf(element, 'target'));
  checkSide(group, run, 'source', elements);
  checkSide(group, run, 'target', targets);
});

function checkSide(group: Node, run: Run, side: 'source' | 'target', items: Node[]): void {
  const stated = stringAt(group.value, side);
  if (stated === undefined) return;
  // R5 writes the version into the canonical, and calls the value set a scope.
  const { url: system, version = stringAt(group.value, `${side}Version`) } = parseCanonical(stated);
  const terminology = run.registry.service(Terminology);
  const scope = group.parent && (childOf(group.parent, side) ?? childOf(group.parent, `${side}Scope`))?.value;
  const valueSet = typeof scope === 'string' ? terminology.valueSet(scope) : undefined;
  let count = 0;
  for (const node of items.flatMap((item) => childrenOf(item, 'code'))) {
    const code = node.value;
    if (typeof code !== 'string' || reportIfUnknown(node, run, system, version, code)) continue;
    if (!terminology.hasCode(system, version, code)) count++;
    else if (valueSet?.contains(system, code) === false) {
      const params = { found: formatCodes([{ system, code }]), advice: adviseOnValueSet(valueSet, []) };
      run.report('binding-required', node, { valueSet: valueSet.data.url, ...params });
    }
  }
  if (count > 0)
    run.report('not-checked-code/many', group, { system: formatCanonical({ url: system, version }), count });
}
