import { memoize } from '../model/memoize.js';
import type { Finding } from './finding.js';
import type { Severity } from './issue.js';
import type { MessageKey } from './languages/en.js';
import { RULE_TABLE, type RuleEntry, type IssueType, type SeverityPolicy } from './rule-table.js';
import type { Settings } from './settings.js';

const entries: Readonly<Record<string, Partial<RuleEntry> | undefined>> = RULE_TABLE;

export interface RuleDescription {
  id: string;
  /** Each severity that the rule can have, or the option that decides it. The usual one is first. */
  severities: SeverityPolicy[];
  type: IssueType;
  meaning: string;
  /** The id of the like message in HL7's validator. */
  hl7?: string;
}

export function listRuleIds(): string[] {
  return Object.keys(entries).filter((key) => !key.includes('/'));
}

/** Takes an issue's `rule`, with or without the name after its colon. */
export function describeRule(rule: string): RuleDescription | undefined {
  const id = rule.split(':')[0] ?? rule;
  const entry = Object.hasOwn(entries, id) ? entries[id] : undefined;
  if (!entry?.type || !entry.meaning) return undefined;
  const { type, meaning, hl7 } = entry;
  return {
    id,
    type,
    meaning,
    ...(hl7 && { hl7 }),
    get severities() {
      return severitiesOf(id);
    },
  };
}

function severitiesOf(id: string): SeverityPolicy[] {
  const variants = Object.keys(entries).filter((key) => key.startsWith(`${id}/`));
  return [...new Set([id, ...variants].flatMap((key) => entries[key]?.severity ?? []))];
}

export function ruleOf({ message, qualifier }: Finding): string {
  const id = ruleIdOf(message);
  return qualifier === undefined ? id : `${id}:${qualifier}`;
}

export const ruleIdOf = memoize((message) => message.split('/')[0] ?? message);
const policyOf = memoize((message) => entries[message]?.severity ?? entries[ruleIdOf(message)]?.severity);

/** Absent where the options turn the finding off. */
export function severityOf(message: MessageKey, settings: Settings): Severity | undefined {
  const policy = policyOf(message);
  switch (policy) {
    case 'bestPractice':
      if (settings.bestPractice === 'ignore') return undefined;
      return settings.bestPractice === 'hint' ? 'information' : settings.bestPractice;
    case 'displays':
      return settings.displays === 'ignore' ? undefined : settings.displays;
    case 'allowExampleUrls':
      return settings.allowExampleUrls ? undefined : 'error';
    default:
      return policy;
  }
}
