import { forElement } from '../../check/rule.js';
import { show } from '../../issues/show.js';
import { childOf } from '../../plan/node.js';

/** What the specification says only in prose: https://hl7.org/fhir/R4/bundle-definitions.html#Bundle.entry.response */
export const responses = forElement('Bundle.entry.response', (response, run) => {
  const status = childOf(response, 'status');
  if (typeof status?.value === 'string' && !/^\d{3}(?!\d)/.test(status.value)) {
    run.report('bundle-response', status, { value: show(status.value) });
  }
  const outcome = childOf(response, 'outcome');
  if (outcome?.plan.isConcreteResource && outcome.plan.type !== 'OperationOutcome') {
    run.report('bundle-response/outcome', outcome, { type: outcome.plan.type });
  }
});
