import type { Issue, Suppression } from '@fhir-realms/core';
import type { Shard } from '@fhir-realms/core/node';
import { EXIT, type ExitCode } from '../terminal/exit-code.js';
import type { Checked } from './checked.js';
import { fails, SEVERITY_RANK, type FailOn } from './fail-on.js';
import { SUMMARY_FORMAT, type Example, type IssueGroup, type SummaryData, type Unreadable } from './summary-data.js';

/** Paths can hold names that the input made up. Past this many groups, a new path counts as `*`, to bound memory. */
const MOST_GROUPS = 20_000;

/** Counts of a run, or of a part of one. Merging the parts in any order gives the summary of the whole. */
export class Summary {
  resources = 0;
  invalid = 0;
  lines = 0;
  skipped = 0;
  shards: Shard[] = [];
  readonly unreadable: Unreadable[] = [];
  readonly suppressions: SummaryData['suppressions'];
  private readonly profileCounts = new Map<string, number>();
  private readonly groupsByKey = new Map<string, IssueGroup>();

  constructor(suppressions: readonly Suppression[] = []) {
    this.suppressions = suppressions.map(({ rule, path, reason }) => ({ rule, path, reason, count: 0 }));
  }

  /** Takes the resources of one source, in their order. */
  add({ source, line, result, text }: Checked): void {
    this.resources++;
    if (!result.valid) this.invalid++;
    if (line !== undefined) this.lines++;
    for (const profile of result.profiles) this.countProfile(profile, 1);
    result.suppressed?.forEach((count, index) => {
      const suppression = this.suppressions[index];
      if (suppression) suppression.count += count;
    });
    for (const issue of result.issues) {
      const { severity, rule, line, column, message } = issue;
      const path = withoutIndexes(issue.path);
      const key = keyOf(issue, path);
      let group = this.groupsByKey.get(key);
      if (!group) {
        const first = { source, line, column, message, excerpt: text?.excerpt(issue) };
        this.groupsByKey.set(key, (group = { severity, rule, path, count: 0, first }));
      }
      group.count++;
      if (issue.causedBy !== undefined) group.consequences = (group.consequences ?? 0) + 1;
    }
  }

  merge(part: SummaryData): void {
    this.resources += part.resources;
    this.invalid += part.invalid;
    this.lines += part.lines;
    this.skipped += part.skipped;
    this.shards.push(...(part.shards ?? []));
    // Every shard meets the same unreadable file.
    this.unreadable.push(
      ...part.unreadable.filter(({ source }) => !this.unreadable.some((own) => own.source === source)),
    );
    for (const { profile, count } of part.profiles) this.countProfile(profile, count);
    for (const group of part.groups) this.mergeGroup(group);
    for (const suppression of part.suppressions) {
      const own = this.suppressions.find(({ rule, path }) => rule === suppression.rule && path === suppression.path);
      if (own) own.count += suppression.count;
      else this.suppressions.push({ ...suppression });
    }
  }

  /** The gravest first, then the most frequent. */
  groups(): IssueGroup[] {
    return [...this.groupsByKey.values()].sort(byImportance);
  }

  profiles(): SummaryData['profiles'] {
    return [...this.profileCounts].sort(([a], [b]) => compare(a, b)).map(([profile, count]) => ({ profile, count }));
  }

  countIssues(matches: (group: IssueGroup) => boolean): number {
    return [...this.groupsByKey.values()].filter(matches).reduce((sum, { count }) => sum + count, 0);
  }

  /** Everything could be read, and there was something. One shard of a small input may well be empty. */
  isComplete(): boolean {
    return this.unreadable.length === 0 && (this.resources > 0 || this.shards.length > 0);
  }

  exitCode(failOn: readonly FailOn[]): ExitCode {
    if (!this.isComplete()) return EXIT.couldNotRun;
    return this.invalid > 0 || this.countIssues((group) => fails(group, failOn)) > 0 ? EXIT.invalid : EXIT.valid;
  }

  toJSON(): SummaryData {
    const { resources, invalid, lines, skipped, suppressions, shards } = this;
    return {
      fhirRealmsSummary: SUMMARY_FORMAT,
      resources,
      invalid,
      lines,
      skipped,
      unreadable: this.unreadable.toSorted((a, b) => compare(a.source, b.source)),
      profiles: this.profiles(),
      groups: this.groups(),
      suppressions,
      shards: shards.length > 0 ? shards : undefined,
    };
  }

  private countProfile(profile: string, count: number): void {
    this.profileCounts.set(profile, (this.profileCounts.get(profile) ?? 0) + count);
  }

  private mergeGroup(group: IssueGroup): void {
    const isKept = this.groupsByKey.size < MOST_GROUPS || this.groupsByKey.has(keyOf(group, group.path));
    const path = isKept ? group.path : '*';
    const key = keyOf(group, path);
    const own = this.groupsByKey.get(key);
    const first = own && byPlace(own.first, group.first) <= 0 ? own.first : group.first;
    const consequences = (group.consequences ?? 0) + (own?.consequences ?? 0) || undefined;
    const { severity, rule } = group;
    this.groupsByKey.set(key, { severity, rule, path, count: group.count + (own?.count ?? 0), first, consequences });
  }
}

function keyOf({ severity, rule }: Pick<Issue, 'severity' | 'rule'>, path: string): string {
  return `${severity} ${rule} ${path}`;
}

function withoutIndexes(path: string): string {
  return path.includes('[') ? path.replace(/\[\d+\]/g, '') : path;
}

function byImportance(a: IssueGroup, b: IssueGroup): number {
  return (
    SEVERITY_RANK[a.severity] - SEVERITY_RANK[b.severity] ||
    b.count - a.count ||
    compare(a.rule, b.rule) ||
    compare(a.path, b.path)
  );
}

function byPlace(a: Example, b: Example): number {
  return compare(a.source, b.source) || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
}

function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
