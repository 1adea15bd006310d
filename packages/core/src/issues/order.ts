import { GRAVITY, type Issue } from './issue.js';

/** Into the order of the input: by line where there is one, and otherwise by location. */
export function sortByPlace(issues: Issue[]): void {
  if (issues.length > 8) return void issues.sort(byPlace);
  // Most results have a few issues, for which the built-in sort's set-up takes longer than inserting each.
  for (let index = 1; index < issues.length; index++) {
    const issue = issues[index] as Issue;
    let at = index;
    for (; at > 0 && byPlace(issues[at - 1] as Issue, issue) > 0; at--) issues[at] = issues[at - 1] as Issue;
    issues[at] = issue;
  }
}

function byPlace(one: Issue, other: Issue): number {
  return (
    (one.line ?? 0) - (other.line ?? 0) ||
    (one.column ?? 0) - (other.column ?? 0) ||
    byLocation(one, other) ||
    GRAVITY[one.severity] - GRAVITY[other.severity] ||
    (one.message < other.message ? -1 : 1)
  );
}

function byLocation({ location: one }: Issue, { location: other }: Issue): number {
  for (const [index, step] of one.entries()) {
    const otherStep = other[index];
    if (otherStep === undefined) return 1;
    if (step !== otherStep) return step < otherStep ? -1 : 1;
  }
  return one.length - other.length;
}
