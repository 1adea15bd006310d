import { placeOf, type Checked } from '../../../report/checked.js';
import { byCause, describeConsequences } from '../../../report/consequences.js';
import { fails, SEVERITY_RANK } from '../../../report/fail-on.js';
import type { ReportSettings } from '../../../report/settings.js';
import { renderIssue } from '../../../report/text-issue.js';
import { renderSummary } from '../../../report/text-summary.js';
import { painter } from '../../../terminal/colour.js';
import { grouped } from '../../../terminal/words.js';
import type { Format } from './format.js';
import type { Issue } from '@fhir-realms/core';
import { printable } from '@fhir-realms/core/node';

/** How often one rule is listed in one file before the rest are counted. */
const MOST_OF_A_RULE = 5;

/** Files are listed with their errors and warnings. Notes, and the issues of NDJSON lines, are grouped at the end. */
export const text: Format = {
  render(batch, settings) {
    const isListed = ({ line }: Checked): boolean => settings.verbose || (!settings.group && line === undefined);
    return batch.map((checked) => (isListed(checked) ? renderResource(checked, settings) : '')).join('');
  },
  async *assemble(parts, summary, settings) {
    // A file with issues stands between blank lines; valid files follow each other closely.
    let last = '\n\n';
    for await (const part of parts) {
      yield part.endsWith('\n\n') && !last.endsWith('\n\n') ? `\n${part}` : part;
      last = part;
    }
    yield (last.endsWith('\n\n') ? '' : '\n') + renderSummary(summary, settings);
  },
};

function renderResource(checked: Checked, settings: ReportSettings): string {
  const paint = painter(settings.colour);
  const { valid } = checked.result;
  const consequences = byCause(checked.result.issues);
  const issues = (settings.verbose ? checked.result.issues : [...consequences.keys()])
    .filter((issue) => settings.verbose || issue.severity !== 'information' || fails(issue, settings.failOn))
    .sort((a, b) => SEVERITY_RANK[a.severity] - SEVERITY_RANK[b.severity]);
  const mark = valid ? paint('valid', '✓') : paint('error', '✗');
  const name = printable(placeOf(checked.source, checked.line));
  if (issues.length === 0) return `${mark} ${name}\n`;
  return `${mark} ${paint('bold', name)}\n\n${renderIssues(issues, consequences, checked, settings).join('\n')}\n`;
}

function renderIssues(
  issues: readonly Issue[],
  consequences: ReadonlyMap<Issue, Issue[]>,
  { source, text, result }: Checked,
  settings: ReportSettings,
): string[] {
  const most = settings.verbose ? Infinity : MOST_OF_A_RULE;
  const keyOf = ({ severity, rule }: Issue): string => `${severity} ${rule}`;
  const totals = new Map<string, number>();
  for (const issue of issues) totals.set(keyOf(issue), (totals.get(keyOf(issue)) ?? 0) + 1);
  const listed = new Map<string, number>();
  return issues.flatMap((issue) => {
    const place = (listed.get(keyOf(issue)) ?? 0) + 1;
    listed.set(keyOf(issue), place);
    if (place > most) return [];
    const more = place === most ? (totals.get(keyOf(issue)) ?? 0) - most : 0;
    const following = settings.verbose ? [] : (consequences.get(issue) ?? []);
    const cause = result.issues[issue.causedBy ?? -1];
    const footnotes = [
      cause && `follows from ${cause.rule} at ${cause.path}`,
      following.length > 0 && `${describeConsequences(following)}; --verbose lists them`,
      more > 0 && `and ${grouped(more)} more of this rule in this file; --verbose lists them`,
    ].filter((line) => typeof line === 'string');
    const detail = issue.line === undefined ? '' : placeOf(source, issue.line, issue.column);
    return renderIssue({ ...issue, detail, excerpt: text?.excerpt(issue), footnotes }, settings);
  });
}
