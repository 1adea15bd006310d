import { forType } from '../../check/rule.js';
import { stringAt } from '../../model/json.js';
import { childrenOf } from '../../plan/node.js';

/** https://hl7.org/fhir/R4/search.html#composite */
export const searchComponents = forType('SearchParameter', (node, run) => {
  if (stringAt(node.value, 'type') !== 'composite' || !node.plan.field('component')) return;
  if (childrenOf(node, 'component').length < 2) run.report('search-components', node, {});
});
