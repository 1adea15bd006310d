// One fault can fail a slice, every reference to its resource, and then whatever needs those. This leads each such
// error back to its fault.
import type { Finding } from './finding.js';
import type { Issue } from './issue.js';

/**
 * Adds the faults that only a trial found, where they fail several places. One that fails a single place is quoted in
 * that error, which is then enough.
 */
export function withSharedFaults(findings: readonly Finding[], isSuppressed: (found: Finding) => boolean): Finding[] {
  const firstPaths = new Map<readonly Finding[], string>();
  const shared = new Set<Finding>();
  function visit(found: Finding): void {
    const { causes, hasAlternatives, at } = found;
    if (!causes || isSuppressed(found)) return;
    if (!firstPaths.has(causes)) {
      firstPaths.set(causes, at.path);
      causes.forEach(visit);
    } else if (!hasAlternatives && firstPaths.get(causes) !== at.path) {
      for (const cause of causes) shared.add(cause);
    }
  }
  findings.forEach(visit);
  // The loop reaches what is added during it.
  for (const { causes = [], hasAlternatives } of shared)
    if (!hasAlternatives) for (const cause of causes) shared.add(cause);
  const isFault = (found: Finding): boolean => (!found.causes || !!found.hasAlternatives) && !isSuppressed(found);
  return [...[...shared].filter(isFault), ...findings];
}

/** For each issue that only follows from another, that other one, which follows from none. */
export function findCauses(
  findings: readonly Finding[],
  issueFor: (found: Finding) => Issue | undefined,
  isSuppressed: (found: Finding) => boolean,
): Map<Issue, Issue> {
  /** By the errors of a trial: its first fault, or where they are not all issues, the first issue to report them. */
  const faults = new Map<readonly Finding[], Issue | undefined>();
  function faultOf(found: Finding): Issue | undefined {
    const { causes } = found;
    if (!causes) return issueFor(found);
    if (!faults.has(causes)) {
      const own = causes.filter((cause) => !isSuppressed(cause)).map(faultOf);
      faults.set(causes, own.includes(undefined) ? undefined : own[0]);
    }
    if (!faults.get(causes)) faults.set(causes, issueFor(found));
    return faults.get(causes);
  }

  const causeOf = new Map<Issue, Issue>();
  const causes = new Set<Issue>();
  for (const found of findings) {
    const issue = found.causes && issueFor(found);
    const fault = issue && !causes.has(issue) ? faultOf(found) : undefined;
    if (!issue || !fault || fault === issue || causeOf.has(fault)) continue;
    causeOf.set(issue, fault);
    causes.add(fault);
  }
  return causeOf;
}

/** Moves each issue that only follows from another to just after that one, and gives it `causedBy`. */
export function withCausesFirst(issues: readonly Issue[], causeOf: ReadonlyMap<Issue, Issue>): Issue[] {
  const consequences = new Map(issues.filter((issue) => !causeOf.has(issue)).map((issue) => [issue, [] as Issue[]]));
  for (const issue of issues) consequences.get(causeOf.get(issue) as Issue)?.push(issue);
  const ordered: Issue[] = [];
  for (const [cause, following] of consequences) {
    const causedBy = ordered.push(cause) - 1;
    for (const issue of following) ordered.push(Object.assign(issue, { causedBy }));
  }
  return ordered;
}
