import { phrase, type Finding, type Phrase } from '../issues/finding.js';
import type { Layer } from '../plan/layer.js';
import type { Node } from '../plan/node.js';
import type { Run } from './run.js';

/** The first error of a failed trial, with its path, to quote in the message about what it led to. */
export function causeOf(errors: readonly Finding[], run: Run): Phrase {
  const error = (errors.find((one) => !run.isSuppressed(one)) ?? errors[0]) as Finding;
  // Along a chain of references, the fault is the one at the end.
  const inner = error.params['cause'];
  if (typeof inner === 'object') return inner;
  return phrase('phrase/cause', { element: error.at.path, error });
}

/** How many errors the user would have to mend. */
export function countUnsuppressed(errors: readonly Finding[], run: Run): number {
  return errors.filter((error) => !run.isSuppressed(error)).length;
}

/** The errors under the profile that a node comes closest to meeting. Absent when there is no profile to try. */
export function fewestErrors(node: Node, profiles: readonly Layer[], run: Run): readonly Finding[] | undefined {
  let fewest: readonly Finding[] | undefined;
  for (const profile of profiles) {
    const errors = run.trial(node, profile);
    if (errors.length === 0) return errors;
    if (!fewest || countUnsuppressed(errors, run) < countUnsuppressed(fewest, run)) fewest = errors;
  }
  return fewest;
}
