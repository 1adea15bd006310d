import { forType } from '../../check/rule.js';
import { narrativeOf } from './narratives.js';

export const anchors = forType('xhtml', (node, run) => {
  const ids = narrativeOf(node, run)?.anchors;
  if (!ids || ids.length < 2) return;
  const seen = new Set<string>();
  const repeated = new Set<string>();
  for (const id of ids) (seen.has(id) ? repeated : seen).add(id);
  for (const id of repeated) run.report('narrative-duplicate-id', node, { id });
});
