import { forType } from '../../check/rule.js';
import { childOf } from '../../plan/node.js';

/** What HL7's validator asks of every Observation as best practice. */
export const observationPractice = forType('Observation', (node, run) => {
  const missing = ['subject', 'performer', 'effective'].filter((name) => !childOf(node, name));
  if (missing.length > 0) run.report('observation-practice', node, { element: missing.join(', ') });
});
