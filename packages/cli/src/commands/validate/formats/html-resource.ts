import { placeOf, type Checked } from '../../../report/checked.js';
import { byCause, describeConsequences } from '../../../report/consequences.js';
import { SEVERITY_RANK } from '../../../report/fail-on.js';
import type { SourceText } from '../../../report/source-text.js';
import { LABELS } from '../../../report/text-issue.js';
import { counted } from '../../../terminal/words.js';
import type { Issue } from '@fhir-realms/core';
import { printableMarkup as escape } from '@fhir-realms/core/node';

const MOST_ISSUES = 100;
const MOST_FOLDED = 20;
const CONTEXT = [-2, -1, 0, 1, 2];

/** One resource and its issues, on one line of HTML that starts with the class of its gravest issue. */
export function renderResource({ source, line, result, text }: Checked): string {
  const consequences = byCause(result.issues);
  const issues = [...consequences.keys()].sort((a, b) => SEVERITY_RANK[a.severity] - SEVERITY_RANK[b.severity]);
  const gravest = issues[0]?.severity;
  if (!gravest) return '';
  const counts = Object.entries(LABELS).flatMap(([severity, label]) => {
    const count = result.issues.filter((issue) => issue.severity === severity).length;
    return count > 0 ? counted(count, label) : [];
  });
  const verdict = result.valid
    ? '<span class="label valid">✓ valid</span>'
    : '<span class="label error">✗ invalid</span>';
  const more = issues.length - MOST_ISSUES;
  return [
    `<details class="${gravest}"${gravest === 'information' ? '' : ' open'}>`,
    `<summary>${verdict} <b>${escape(placeOf(source, line))}</b> <span class="soft">${counts.join(', ')}</span></summary>`,
    ...issues
      .slice(0, MOST_ISSUES)
      .map((issue) => renderIssue(issue, text) + renderFolded(consequences.get(issue) ?? [], text)),
    more > 0 ? `<article class="soft">and ${counted(more, 'more issue')}</article>` : '',
    '</details>\n',
  ].join('');
}

function renderFolded(issues: readonly Issue[], text: SourceText | undefined): string {
  if (issues.length === 0) return '';
  const articles = issues.slice(0, MOST_FOLDED).map((issue) => renderIssue(issue, text));
  return `<details class="folded"><summary class="soft">This ${escape(describeConsequences(issues))}</summary>${articles.join('')}</details>`;
}

function renderIssue(issue: Issue, text: SourceText | undefined): string {
  const { severity, rule, path, message, line, profile } = issue;
  const facts = [rule, line && `line ${line}`, profile].filter(Boolean).join(' · ');
  return [
    `<article class="${severity}"><div>`,
    `<span class="label">${LABELS[severity]}</span> <code>${escape(path)}</code>`,
    `<p>${escape(message)}</p><small class="soft">${escape(facts)}</small></div>`,
    text ? renderLines(issue, text) : '',
    '</article>',
  ].join('');
}

function renderLines(issue: Issue, text: SourceText): string {
  const excerpt = text.excerpt(issue);
  if (!excerpt) return '';
  const marked = `${escape(excerpt.before)}<mark>${escape(excerpt.marked)}</mark>${escape(excerpt.after)}`;
  const rows = CONTEXT.map((offset) => {
    const line = (issue.line ?? 0) + offset;
    if (offset === 0) return `<span class="hit" data-line="${line}"><code>${marked}</code></span>`;
    const context = text.clipped(line);
    return context ? `<span data-line="${line}"><code>${escape(context)}</code></span>` : '';
  });
  return `<pre>${rows.join('')}</pre>`;
}
