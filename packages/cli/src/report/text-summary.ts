import { printable } from '@fhir-realms/core/node';
import { painter } from '../terminal/colour.js';
import { EXIT } from '../terminal/exit-code.js';
import { counted, grouped, wrap } from '../terminal/words.js';
import { placeOf } from './checked.js';
import { describeCounts, describeOmissions, describeProfiles, describeVerdict, totalsByRule } from './describe.js';
import { fails, isListed } from './fail-on.js';
import type { ReportSettings } from './settings.js';
import type { IssueGroup } from './summary-data.js';
import type { Summary } from './summary.js';
import { renderIssue } from './text-issue.js';

const MOST_PATHS = 5;

/** The end of the text report: grouped issues, the verdict and the profiles checked. */
export function renderSummary(summary: Summary, settings: ReportSettings): string {
  const isGrouped = settings.group || summary.lines > 0;
  const groups = summary.groups().filter((group) => isListed(group, settings));
  const isNote = (group: IssueGroup): boolean =>
    !settings.verbose && group.severity === 'information' && !fails(group, settings.failOn);
  return [
    ...(isGrouped
      ? renderGroups(
          groups.filter((group) => !isNote(group)),
          settings,
        )
      : []),
    renderNotes(groups.filter(isNote), summary.resources > 1, settings),
    renderVerdict(summary, settings),
  ]
    .filter(Boolean)
    .join('\n');
}

/** Each rule has one example, and a row for each of its most frequent paths. So a noisy rule cannot fill the page. */
function renderGroups(all: readonly IssueGroup[], settings: ReportSettings): string[] {
  if (all.length === 0) return [];
  const isFolded = ({ count, consequences }: IssueGroup): boolean => !settings.verbose && consequences === count;
  const groups = all.filter((group) => !isFolded(group));
  const folded = all.filter(isFolded).reduce((sum, { count }) => sum + count, 0);
  const paint = painter(settings.colour);
  const entries = totalsByRule(groups).map(({ count, groups: own }) => {
    const [{ first, severity, rule }] = own;
    const view = { ...first, severity, path: rule, rule: `× ${grouped(count)}`, detail: '' };
    return renderIssue({ ...view, footnotes: pathRows(own, settings.verbose ? Infinity : MOST_PATHS) }, settings);
  });
  return [
    `${paint('bold', 'Issues by rule and path')}\n`,
    ...entries,
    ...(folded > 0 ? [paint('dim', `  These lead to ${counted(folded, 'more issue')}; --verbose lists them\n`)] : []),
  ];
}

function pathRows(groups: readonly IssueGroup[], most: number): string[] {
  const [shown, hidden] = [groups.slice(0, most), groups.slice(most)];
  const rest = hidden.reduce((sum, { count }) => sum + count, 0);
  const countWidth = grouped(Math.max(rest, shown[0]?.count ?? 0)).length;
  const pathWidth = Math.max(...shown.map(({ path }) => path.length));
  const row = (count: number, text: string): string => `${grouped(count).padStart(countWidth)}  ${text.trimStart()}`;
  return [
    ...shown.map(({ count, path, first }) =>
      row(count, `${path.padEnd(pathWidth)}  first at ${placeOf(first.source, first.line, first.column)}`),
    ),
    ...(rest > 0 ? [row(rest, `at ${counted(hidden.length, 'other path')}; --format summary has them all`)] : []),
  ];
}

/** One entry a rule, however often it is noted. */
function renderNotes(notes: readonly IssueGroup[], showsSource: boolean, settings: ReportSettings): string {
  if (notes.length === 0) return '';
  const paint = painter(settings.colour);
  const entries = totalsByRule(notes).map(({ count, groups: [{ first, ...group }] }) => {
    const place = showsSource ? placeOf(first.source, first.line) : first.line && `line ${first.line}`;
    const detail = count > 1 ? `× ${grouped(count)}${place ? `, as at ${place}` : ''}` : place || '';
    return renderIssue({ ...group, message: first.message, detail }, settings);
  });
  const hint = notes.length > entries.length || notes.some(({ count }) => count > 1) ? '  --verbose lists each' : '';
  return `${paint('bold', 'Notes')}${hint && paint('dim', hint)}\n\n${entries.join('')}`;
}

function renderVerdict(summary: Summary, settings: ReportSettings): string {
  const paint = painter(settings.colour);
  const profiles = describeProfiles(summary).flatMap((line) => wrap(printable(line), settings.width - 2));
  const hasPassed = summary.exitCode(settings.failOn) === EXIT.valid;
  const verdict = `${hasPassed ? '✓' : '✗'} ${describeVerdict(summary, settings.failOn)}`;
  const lines = [
    ...describeOmissions(summary).map(printable),
    `${paint(hasPassed ? 'valid' : 'error', paint('bold', verdict))}: ${describeCounts(summary)}`,
    ...(profiles.length > 0
      ? ['Checked against', ...profiles.map((line) => `  ${line}`)].map((line) => paint('dim', line))
      : []),
  ];
  return `${lines.join('\n')}\n`;
}
