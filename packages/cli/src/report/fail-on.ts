import type { Issue, Severity } from '@fhir-realms/core';

export const FAIL_ON = ['error', 'warning', 'not-checked'] as const;

export type FailOn = (typeof FAIL_ON)[number];

type Kind = Pick<Issue, 'rule' | 'severity'>;

/** The gravest is least. */
export const SEVERITY_RANK: Readonly<Record<Severity, number>> = { error: 0, warning: 1, information: 2 };

export function isNotChecked({ rule }: Kind): boolean {
  return rule.startsWith('not-checked');
}

export function fails(issue: Kind, failOn: readonly FailOn[]): boolean {
  if (issue.severity === 'error') return true;
  // The issues that the limit left out may well have said that something was not checked.
  const mayBeUnchecked = isNotChecked(issue) || issue.rule === 'issue-limit';
  return failOn.some((kind) => (kind === 'not-checked' ? mayBeUnchecked : kind === issue.severity));
}

/** What fails the run is always listed. */
export function isListed(issue: Kind, { level, failOn }: { level: Severity; failOn: readonly FailOn[] }): boolean {
  return SEVERITY_RANK[issue.severity] <= SEVERITY_RANK[level] || fails(issue, failOn);
}
