import { RULE_SYSTEM, type JsonObject } from '@fhir-realms/core';
import { ownResourceAsXml } from '@fhir-realms/core/node';
import { messageOf } from '../messages/index.js';
import { SERVER_RULES, type ServerRule, type ServerRuleDescription } from '../messages/rules.js';
import type { Answer, Preferences } from './exchange.js';

export interface RequestIssue {
  rule: ServerRule;
  params?: Record<string, string | number>;
}

/** Why a request gets no verdict. */
export class Refusal extends Error implements RequestIssue {
  constructor(
    readonly rule: RequestIssue['rule'],
    readonly params: Record<string, string | number> = {},
  ) {
    super(rule);
  }
}

export function refuse(refusal: RequestIssue, preferences: Preferences): Answer {
  const outcome = { resourceType: 'OperationOutcome', issue: [issueOf(refusal, preferences)] };
  return answerWith(SERVER_RULES[refusal.rule].status, outcome, preferences);
}

export function issueOf({ rule, params = {} }: RequestIssue, { locale }: Preferences): JsonObject {
  const { severity = 'error', code }: ServerRuleDescription = SERVER_RULES[rule];
  const text = messageOf(rule, params, locale);
  return { severity, code, details: { coding: [{ system: RULE_SYSTEM, code: rule }], text } };
}

export function answerWith(
  status: number,
  resource: JsonObject & { resourceType: string },
  preferences: Preferences,
): Answer {
  return { status, text: preferences.format === 'xml' ? ownResourceAsXml(resource) : JSON.stringify(resource) };
}
