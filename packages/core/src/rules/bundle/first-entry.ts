import { resourceIn } from '../../check/references/bundle-index.js';
import { forType } from '../../check/rule.js';
import { stringAt } from '../../model/json.js';
import { childOf } from '../../plan/node.js';

const FIRST = new Map([
  ['document', 'Composition'],
  ['message', 'MessageHeader'],
]);

/** https://hl7.org/fhir/R4/bundle.html#rules */
export const firstEntry = forType('Bundle', (bundle, run) => {
  const type = stringAt(bundle.value, 'type') ?? '';
  const expected = FIRST.get(type);
  if (!expected) return;
  const first = resourceIn(childOf(bundle, 'entry'));
  if (first?.plan.type !== expected) run.report('bundle-first-entry', first ?? bundle, { type, expected });
});
