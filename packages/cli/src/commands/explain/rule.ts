import { describeRule, type RuleDescription } from '@fhir-realms/core';
import type { Layout } from '../../terminal/layout.js';

const SEVERITIES: Readonly<Record<RuleDescription['severities'][number], string>> = {
  error: 'error',
  warning: 'warning',
  information: 'information',
  bestPractice: 'as --best-practice says',
  displays: 'as --displays says',
  allowExampleUrls: 'error, unless --allow-example-urls',
};

/** The invariants that hold for every element are rules of their own. */
const RULES_OF_INVARIANTS = new Map([
  ['ele-1', 'empty-element'],
  ['ext-1', 'extension-content'],
]);

/** One of the engine's own rules. Nothing for those that a guide fills in, such as `invariant:per-1`. */
export function explainRule(name: string, layout: Layout): string[] | undefined {
  const id = RULES_OF_INVARIANTS.get(name.replace(/^invariant:/, '')) ?? name;
  const rule = /^(?:invariant|guide|erratum):/.test(id) ? undefined : describeRule(id);
  if (!rule) return undefined;
  return [
    `${layout.paint('bold', rule.id)}  ${layout.paint('dim', 'a rule of the engine')}`,
    ...layout.table([
      ['Reports', rule.meaning],
      ['Severity', rule.severities.map((severity) => SEVERITIES[severity]).join(', or ')],
      ['Issue type', rule.type],
      ["HL7's id", rule.hl7],
    ]),
  ];
}
