import type { Issue } from '@fhir-realms/core';
import { counted } from '../terminal/words.js';

/** Each issue that follows from no other, in order, with those that only follow from it. */
export function byCause(issues: readonly Issue[]): Map<Issue, Issue[]> {
  const folded = new Map<Issue, Issue[]>();
  for (const issue of issues) {
    const cause = issues[issue.causedBy ?? -1];
    if (!cause || !folded.get(cause)?.push(issue)) folded.set(issue, []);
  }
  return folded;
}

export function describeConsequences(issues: readonly Issue[]): string {
  return `leads to ${counted(issues.length, 'more issue')} (${[...new Set(issues.map(({ rule }) => rule))].join(', ')})`;
}

/** A list made from a result's issues, with each `causedBy` counted anew. */
export function renumbered(listed: readonly Issue[], original: readonly Issue[]): Issue[] {
  const indexes = new Map(listed.map((issue, index) => [issue, index]));
  return listed.map((issue) => {
    const cause = original[issue.causedBy ?? -1];
    return cause ? { ...issue, causedBy: indexes.get(cause) } : issue;
  });
}
