import type { Rule } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { stringAt } from '../../model/json.js';
import { ANY_SYSTEM } from '../../model/terminology.js';
import { childrenOf, type Node } from '../../plan/node.js';
import { Terminology } from '../../terminology/terminology.js';
import { checkListedCodes } from './code-system-content.js';
import { reportFault, Systems } from './systems.js';

/** The systems, codes and value sets that a ValueSet includes or excludes. */
export const valueSetIncludes: Rule = ({ basePath }) =>
  basePath === 'ValueSet.compose.include' || basePath === 'ValueSet.compose.exclude' ? checkConceptSet : undefined;

function checkConceptSet(node: Node, run: Run): void {
  for (const imported of childrenOf(node, 'valueSet')) {
    const url = imported.value;
    if (typeof url === 'string' && !url.startsWith('#') && !run.registry.service(Terminology).valueSet(url)) {
      run.report('not-checked-import', imported, { url });
    }
  }
  const system = stringAt(node.value, 'system');
  if (system === undefined || system === ANY_SYSTEM) return;
  if (/\|./.test(system)) return run.report('value-set-system', node, { system });
  const systems = run.registry.service(Systems);
  const suggestion = systems.urlOfOid(system);
  if (suggestion) return run.report('value-set-system/oid', node, { system, suggestion });
  const fault = systems.faultOf(system);
  if (fault) return reportFault(node, run, fault, false);
  checkListedCodes(node, run, system, stringAt(node.value, 'version'), childrenOf(node, 'concept'));
}
