import { formatCanonical } from '../model/canonical.js';
import type { Location } from '../model/json.js';
import type { Shape } from '../model/shape.js';
import { findCauses, withCausesFirst, withSharedFaults } from './consequences.js';
import { ruleOf, severityOf } from './describe.js';
import { finding, type Locator, type Finding } from './finding.js';
import { GRAVITY, type Issue, type Result } from './issue.js';
import { sortByPlace } from './order.js';
import { render, renderParams } from './render.js';
import { SeenIssues } from './seen-issues.js';
import type { Settings } from './settings.js';
import { Suppressions } from './suppress.js';

/** Gives findings their severity, text and line, in the order of the input. */
export function toResult(
  findings: readonly Finding[],
  shapes: Iterable<Shape>,
  document: Locator,
  settings: Settings,
): Result {
  const suppressions = new Suppressions(settings.suppress);
  const suppressed = settings.suppress.map(() => 0);
  const limit = settings.limits.issues;
  const hasCauses = findings.some((found) => found.causes);
  const all = hasCauses ? withSharedFaults(findings, suppressions.covers) : findings;
  const issues: Issue[] = [];
  let shown: Map<Issue, Location> | undefined;
  const seen = new SeenIssues(all.length);
  let leftOut = 0;

  for (const found of all.length > limit ? gravestFirst(all, settings) : all) {
    const isFull = issues.length >= limit;
    // The run's own count of what it had no room for joins ours, unless the verdict hangs on it.
    if (found.message === 'issue-limit' || (isFull && found.message === 'issue-limit/errors')) {
      leftOut += Number(found.params['count']);
      continue;
    }
    // Past the limit nothing is put into words: those for a large Bundle's findings would fill the heap.
    const issue = isFull ? undefined : toIssue(found, settings);
    if (!isFull && (!issue || seen.find(issue))) continue;
    if (issue) seen.add(issue);
    const index = suppressions.indexFor(found);
    if (index >= 0) suppressed[index] = (suppressed[index] ?? 0) + 1;
    else if (!issue) leftOut++;
    else issues.push(issue);
    if (issue && found.at.shown) (shown ??= new Map()).set(issue, found.at.shown);
  }

  const valid = !issues.some((issue) => issue.severity === 'error');
  if (leftOut > 0) {
    const place = { path: issues[0]?.path.split('.')[0] ?? '', location: [] };
    const notice = toIssue(finding('issue-limit', place, { count: leftOut, limit }), settings);
    if (notice) issues.push(notice);
  }
  const causeOf = hasCauses ? findCauses(all, issueFinder(issues, seen, settings), suppressions.covers) : undefined;
  addPositions(issues, shown, document);
  sortByPlace(issues);
  const profiles: string[] = [];
  for (const shape of shapes) profiles.push(formatCanonical(shape));
  const result = { valid, profiles, issues: causeOf ? withCausesFirst(issues, causeOf) : issues };
  return suppressed.length > 0 ? { ...result, suppressed } : result;
}

function toIssue(found: Finding, settings: Settings): Issue | undefined {
  const severity = severityOf(found.message, settings);
  if (!severity) return undefined;
  const { path, location, position } = found.at;
  const params = renderParams(found, settings);
  const message = render(found, settings, params);
  const issue: Issue = { rule: ruleOf(found), severity, path, message, params, location };
  if (found.shape) issue.profile = formatCanonical(found.shape);
  return position ? Object.assign(issue, position) : issue;
}

/** Finds the listed issue that a finding became or repeats. It works only until the issues get their lines. */
function issueFinder(
  issues: readonly Issue[],
  seen: SeenIssues,
  settings: Settings,
): (found: Finding) => Issue | undefined {
  const listed = new Set(issues);
  return (found) => {
    const like = toIssue(found, settings);
    const issue = like && seen.find(like);
    return issue && listed.has(issue) ? issue : undefined;
  };
}

function gravestFirst(findings: readonly Finding[], settings: Settings): Finding[] {
  return Object.keys(GRAVITY).flatMap((severity) =>
    findings.filter(({ message }) => severityOf(message, settings) === severity),
  );
}

function addPositions(issues: Issue[], shown: ReadonlyMap<Issue, Location> | undefined, document: Locator): void {
  const unplaced = issues.filter((issue) => issue.line === undefined);
  if (unplaced.length === 0) return;
  const positions = document.locate(unplaced.map((issue) => shown?.get(issue) ?? issue.location));
  unplaced.forEach((issue, index) => {
    const position = positions[index];
    if (!position) return;
    issue.line = position.line;
    issue.column = position.column;
  });
}
