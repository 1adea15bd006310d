import { formatCanonical } from '../model/canonical.js';
import type { Shape } from '../model/shape.js';
import { ruleOf, severityOf } from './describe.js';
import { finding, type Locator, type Finding } from './finding.js';
import { GRAVITY, type Issue, type Result } from './issue.js';
import { sortByPlace } from './order.js';
import { render, renderParams } from './render.js';
import { SeenIssues } from './seen-issues.js';
import type { Settings } from './settings.js';
import { findSuppression } from './suppress.js';

/** Gives findings their severity, text and line, in the order of the input. */
export function toResult(
  findings: readonly Finding[],
  shapes: Iterable<Shape>,
  document: Locator,
  settings: Settings,
): Result {
  const suppressed = settings.suppress.map(() => 0);
  const limit = settings.limits.issues;
  const issues: Issue[] = [];
  const seen = new SeenIssues(findings.length);
  let leftOut = 0;
  for (const found of findings.length > limit ? gravestFirst(findings, settings) : findings) {
    const isFull = issues.length >= limit;
    // The run's own count of what it had no room for joins ours, unless the verdict hangs on it.
    if (found.message === 'issue-limit' || (isFull && found.message === 'issue-limit/errors')) {
      leftOut += Number(found.params['count']);
      continue;
    }
    // Past the limit only a suppression needs the issue: the words for a large Bundle's findings would fill the heap.
    if (isFull && suppressed.length === 0) {
      leftOut++;
      continue;
    }
    const issue = toIssue(found, settings);
    if (!issue || (!isFull && !seen.add(issue))) continue;
    const index = suppressed.length > 0 ? findSuppression(settings.suppress, issue.rule, issue.path) : -1;
    if (index >= 0) suppressed[index] = (suppressed[index] ?? 0) + 1;
    else if (isFull) leftOut++;
    else issues.push(issue);
  }
  const valid = !issues.some((issue) => issue.severity === 'error');
  if (leftOut > 0) {
    const place = { path: issues[0]?.path.split('.')[0] ?? '', location: [] };
    const notice = toIssue(finding('issue-limit', place, { count: leftOut, limit }), settings);
    if (notice) issues.push(notice);
  }
  addPositions(issues, document);
  sortByPlace(issues);
  const profiles: string[] = [];
  for (const shape of shapes) profiles.push(formatCanonical(shape));
  const result = { valid, profiles, issues };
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

function gravestFirst(findings: readonly Finding[], settings: Settings): Finding[] {
  return Object.keys(GRAVITY).flatMap((severity) =>
    findings.filter(({ message }) => severityOf(message, settings) === severity),
  );
}

function addPositions(issues: Issue[], document: Locator): void {
  const unplaced = issues.filter((issue) => issue.line === undefined);
  if (unplaced.length === 0) return;
  const positions = document.locate(unplaced.map((issue) => issue.location));
  unplaced.forEach((issue, index) => {
    const position = positions[index];
    if (!position) return;
    issue.line = position.line;
    issue.column = position.column;
  });
}
