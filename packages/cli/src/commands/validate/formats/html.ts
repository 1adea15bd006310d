import { describeRule } from '@fhir-realms/core';
import { printableMarkup as escape } from '@fhir-realms/core/node';
import {
  describeCounts,
  describeOmissions,
  describeProfiles,
  describeVerdict,
  totalsByRule,
} from '../../../report/describe.js';
import { isListed, SEVERITY_RANK } from '../../../report/fail-on.js';
import type { ReportSettings } from '../../../report/settings.js';
import type { Summary } from '../../../report/summary.js';
import { LABELS } from '../../../report/text-issue.js';
import { EXIT } from '../../../terminal/exit-code.js';
import { counted, grouped } from '../../../terminal/words.js';
import type { Format } from './format.js';
import { renderResource } from './html-resource.js';
import { STYLE } from './html-style.js';

/** More would make a page that no one can read and no browser can show. The chart counts all of them. */
const MOST_RESOURCES = 1000;

/** One file with no script and nothing to fetch. */
export const html: Format = {
  render: (batch) => batch.map(renderResource).join(''),
  async *assemble(parts, summary, settings) {
    const byGravity = new Map(Object.keys(SEVERITY_RANK).map((severity) => [severity, [] as string[]]));
    let count = 0;
    for await (const part of parts) {
      for (const resource of part.trimEnd().split('\n')) {
        const kept = byGravity.get(/^<details class="(\w+)"/.exec(resource)?.[1] ?? '');
        // A copy, since a slice would keep its whole part in memory.
        if (kept && kept.length < MOST_RESOURCES) kept.push(structuredClone(resource));
        count++;
      }
    }
    const resources = [...byGravity.values()].flat().slice(0, MOST_RESOURCES);
    yield renderPage(summary, settings, resources, count - resources.length);
  },
};

function renderPage(
  summary: Summary,
  settings: ReportSettings,
  resources: readonly string[],
  unlisted: number,
): string {
  const hasPassed = summary.exitCode(settings.failOn) === EXIT.valid;
  const verdict = `${hasPassed ? '✓' : '✗'} ${describeVerdict(summary, settings.failOn)}`;
  const remarks = [
    ...summary.unreadable.map(({ source, reason }) => `Cannot read ${source}: ${reason}.`),
    ...describeOmissions(summary),
  ];
  const rest =
    unlisted > 0 ? `<p class="soft">and ${counted(unlisted, 'more resource')}, none with graver issues</p>` : '';
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${verdict} · fhir-realms</title>
<style>${STYLE}</style>
</head>
<body>
<header class="${hasPassed ? 'valid' : 'error'}">
<h1>${verdict}</h1>
<p>${describeCounts(summary)}</p>
${remarks.map((remark) => `<p class="soft">${escape(remark)}</p>`).join('\n')}
</header>
<main>
${section('Issues by rule', renderChart(summary, settings))}
${section('Resources with issues', resources.join('\n') + rest)}
${section(
  'Checked against',
  describeProfiles(summary)
    .map((line) => `<p><code>${escape(line)}</code></p>`)
    .join('\n'),
)}
</main>
</body>
</html>
`;
}

function section(heading: string, body: string): string {
  return body && `<h2>${heading}</h2>\n${body}`;
}

function renderChart(summary: Summary, settings: ReportSettings): string {
  const totals = totalsByRule(summary.groups().filter((group) => isListed(group, settings)));
  const most = Math.max(...totals.map(({ count }) => count));
  const rows = totals
    .sort((a, b) => SEVERITY_RANK[a.groups[0].severity] - SEVERITY_RANK[b.groups[0].severity] || b.count - a.count)
    .map(({ count, groups: [{ severity, rule }] }) =>
      [
        `<tr class="${severity}"><td class="label">${LABELS[severity]}</td>`,
        `<th scope="row"><code>${escape(rule)}</code><small>${escape(describeRule(rule)?.meaning ?? '')}</small></th>`,
        `<td class="count">${grouped(count)}</td>`,
        `<td><div class="bar" style="width: ${((count / most) * 100).toFixed(1)}%"></div></td></tr>`,
      ].join(''),
    );
  return rows.length > 0 ? `<div class="card"><table>\n${rows.join('\n')}\n</table></div>` : '';
}
