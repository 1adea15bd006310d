import { forType } from '../../check/rule.js';
import type { Finding } from '../../issues/finding.js';
import { narrativeOf } from './narratives.js';

/** Stands for txt-1 and txt-2, and says which part of the XHTML breaks them. */
export const markup = forType('xhtml', (node, run) => {
  const faults = narrativeOf(node, run)?.faults;
  if (!faults?.length) return;
  // A generator makes the same mistake in every row.
  const distinct = new Map(faults.map((fault) => [JSON.stringify(fault), fault]));
  for (const fault of distinct.values()) run.add({ ...fault, at: node } as Finding);
});
