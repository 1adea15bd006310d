import { forType } from '../../check/rule.js';
import { show } from '../../issues/show.js';
import { stringAt } from '../../model/json.js';
import { childrenOf } from '../../plan/node.js';

/** `#id` must be able to name each contained resource: https://hl7.org/fhir/R4/references.html#contained */
export const containedIds = forType('DomainResource', (node, run) => {
  if (node.content?.['contained'] === undefined) return;
  const seen = new Set<string>();
  for (const resource of childrenOf(node, 'contained')) {
    const id = stringAt(resource.value, 'id');
    if (id === undefined) {
      if (resource.plan.isConcreteResource) run.report('contained-id', resource, {});
    } else if (seen.has(id)) {
      run.report('duplicate-id', resource, { value: show(id) });
    } else {
      seen.add(id);
    }
  }
});
