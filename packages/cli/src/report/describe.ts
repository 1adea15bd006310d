import { CORE_STRUCTURES, parseCanonical } from '@fhir-realms/core';
import { EXIT } from '../terminal/exit-code.js';
import { counted, grouped } from '../terminal/words.js';
import { isNotChecked, type FailOn } from './fail-on.js';
import type { IssueGroup } from './summary-data.js';
import type { Summary } from './summary.js';

/** The groups of one rule and severity, whatever their paths. */
export interface RuleTotal {
  count: number;
  /** The most frequent first. */
  groups: [IssueGroup, ...IssueGroup[]];
}

export function totalsByRule(groups: readonly IssueGroup[]): RuleTotal[] {
  const totals = new Map<string, RuleTotal>();
  for (const group of groups) {
    const key = `${group.severity} ${group.rule}`;
    const total = totals.get(key);
    total?.groups.push(group);
    totals.set(key, { groups: total?.groups ?? [group], count: (total?.count ?? 0) + group.count });
  }
  return [...totals.values()];
}

export function describeVerdict(summary: Summary, failOn: readonly FailOn[]): string {
  const { resources, invalid, unreadable } = summary;
  const all = counted(resources, 'resource');
  const share = invalid > 0 && invalid < resources ? `${grouped(invalid)} of ` : '';
  const verdict = `${share}${all} ${invalid > 0 ? 'invalid' : 'valid'}`;
  if (unreadable.length > 0) return `${verdict}, and ${counted(unreadable.length, 'source')} could not be read`;
  if (resources === 0) return 'Nothing to validate';
  const isFailedByFlag = invalid === 0 && summary.exitCode(failOn) === EXIT.invalid;
  return isFailedByFlag ? `${verdict}, but the run fails on ${[...new Set(failOn)].join(' and ')} issues` : verdict;
}

export function describeCounts(summary: Summary): string {
  const count = (severity: string): number => summary.countIssues((group) => group.severity === severity);
  const notChecked = summary.countIssues(isNotChecked);
  const counts = [
    counted(count('error'), 'error'),
    counted(count('warning'), 'warning'),
    counted(count('information'), 'note'),
  ];
  return counts.join(', ') + (notChecked > 0 ? ` (${grouped(notChecked)} for what could not be checked)` : '');
}

/** What the verdict leaves out. */
export function describeOmissions(summary: Summary): string[] {
  const { skipped, shards } = summary;
  const parts = shards.map(({ index, count }) => `${index}/${count}`);
  return [
    ...(parts.length > 0 ? [`This covers only part of the input: shard ${parts.join(', ')}.`] : []),
    ...(skipped > 0 ? [`Skipped ${counted(skipped, 'file that is', 'files that are')} not FHIR.`] : []),
    ...describeSuppressions(summary),
  ];
}

function describeSuppressions({ suppressions, shards }: Summary): string[] {
  return suppressions.flatMap(({ rule, path, reason, count }) => {
    if (count > 0) return `Suppressed ${counted(count, 'issue')} of ${rule} at ${path}: ${reason}`;
    // Another shard may have used it.
    return shards.length > 0 ? [] : `Unused suppression: ${rule} at ${path} matched nothing.`;
  });
}

/** A line for each profile, and one for all the types of each FHIR release. */
export function describeProfiles(summary: Summary): string[] {
  const types = new Map<string | undefined, string[]>();
  const lines: string[] = [];
  for (const { profile, count } of summary.profiles()) {
    const { url, version } = parseCanonical(profile);
    if (url.startsWith(CORE_STRUCTURES))
      types.set(version, [...(types.get(version) ?? []), url.slice(CORE_STRUCTURES.length)]);
    else lines.push(summary.resources > 1 ? `${profile} (${grouped(count)})` : profile);
  }
  return [
    ...lines,
    ...[...types].map(([version, names]) => `FHIR${version ? ` ${version}` : ''}: ${names.sort().join(', ')}`),
  ];
}
