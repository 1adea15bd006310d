import type { Issue, Severity } from '@fhir-realms/core';
import { printable } from '@fhir-realms/core/node';
import { painter } from '../terminal/colour.js';
import { wrap } from '../terminal/words.js';
import type { ReportSettings } from './settings.js';
import type { Excerpt } from './source-text.js';

export const LABELS: Readonly<Record<Severity, string>> = { error: 'error', warning: 'warning', information: 'note' };

const INDENT = ' '.repeat('  warning  '.length);
const NARROWEST = 40;

/** Wide characters of East Asian scripts, and emoji, take two cells; combining marks take none. */
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{1f300}-\u{1faff}]/gu;

export interface IssueView extends Pick<Issue, 'severity' | 'rule' | 'path' | 'message' | 'line'> {
  /** Follows the rule: a position, or a count. */
  detail: string;
  excerpt?: Excerpt | undefined;
  footnotes?: readonly string[];
}

export function renderIssue(view: IssueView, settings: ReportSettings): string {
  const paint = painter(settings.colour);
  const { severity, excerpt, footnotes = [] } = view;
  const heading = [
    paint(severity, LABELS[severity].padEnd('warning'.length)),
    view.path && paint('bold', printable(view.path)),
    paint('dim', printable([view.rule, view.detail].filter(Boolean).join('  '))),
  ];
  const body = [
    ...wrap(printable(view.message), Math.max(NARROWEST, settings.width - INDENT.length)),
    ...(excerpt ? renderExcerpt(excerpt, view, settings) : []),
    ...footnotes.map((line) => paint('dim', printable(line))),
  ];
  return `  ${heading.filter(Boolean).join('  ')}\n${body.map((line) => `${INDENT}${line}\n`).join('')}`;
}

function renderExcerpt(excerpt: Excerpt, { line, severity }: IssueView, settings: ReportSettings): string[] {
  const paint = painter(settings.colour);
  const number = String(line);
  const [before, marked] = [printable(excerpt.before.trimStart()), printable(excerpt.marked)];
  // A line that the terminal wrapped would leave the marks under the wrong text.
  const room = Math.max(0, settings.width - INDENT.length - `${number} │ `.length - cells(before + marked));
  const after = printable(
    excerpt.after.length > room ? `${[...excerpt.after].slice(0, Math.max(0, room - 1)).join('')}…` : excerpt.after,
  );
  const marks = ' '.repeat(cells(before)) + paint(severity, '^'.repeat(Math.max(1, cells(marked))));
  return [
    `${paint('dim', `${number} │`)} ${before}${marked}${after}`,
    `${paint('dim', `${' '.repeat(number.length)} │`)} ${marks}`,
  ];
}

function cells(text: string): number {
  return [...text.replace(/[\u0300-\u036f]/g, '').replace(WIDE, '..')].length;
}
