import { expect, test } from 'vitest';
import { describeRule, listRuleIds } from './describe.js';

const INTRODUCTION = `# Rules

Every issue has one of these rule ids. Ids are stable; messages are not. \`invariant\`, \`guide\` and \`erratum\` carry a name
after a colon, as in \`invariant:per-1\`. An id that starts with \`not-checked\` says what could not be checked, and is never an
error. Where a rule has several severities, the first is the usual one; an option's name means that the option decides.

This page is generated from the message catalogue. \`pnpm vitest run rule-list -u\` refreshes it.
`;

test('docs/rules.md lists the catalogue’s rules', async () => {
  const rows = listRuleIds()
    .sort()
    .map((id) => {
      const { severities, meaning } = describeRule(id)!;
      const shown = severities.map((one) => (/^(?:error|warning|information)$/.test(one) ? one : `\`${one}\``));
      return `| \`${id}\` | ${shown.join(', ')} | ${meaning.replaceAll('|', '\\|')} |\n`;
    });
  const page = `${INTRODUCTION}\n| Rule | Severity | Meaning |\n| --- | --- | --- |\n${rows.join('')}`;
  await expect(page).toMatchFileSnapshot('../../../../docs/rules.md');
});
