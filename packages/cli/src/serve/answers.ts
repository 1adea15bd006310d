import { RULE_SYSTEM, type JsonObject } from '@fhir-realms/core';
import { ownResourceAsXml } from '../formats/outcome-xml.js';
import { printable } from '../terminal/printable.js';
import type { Answer, Wishes } from './exchange.js';
import { REQUEST_MESSAGES, type RequestMessage } from './messages.js';

const LONGEST_VALUE = 500;

export interface Remark {
  rule: keyof typeof REQUEST_MESSAGES;
  params?: Record<string, string | number>;
}

/** Why a request gets no verdict. */
export class Refusal extends Error implements Remark {
  constructor(
    readonly rule: Remark['rule'],
    readonly params: Record<string, string | number> = {},
  ) {
    super(rule);
  }
}

export function refuse(refusal: Remark, wishes: Wishes): Answer {
  const outcome = { resourceType: 'OperationOutcome', issue: [issueOf(refusal, wishes)] };
  return answerWith(REQUEST_MESSAGES[refusal.rule].status, outcome, wishes);
}

export function issueOf({ rule, params = {} }: Remark, { locale }: Wishes): JsonObject {
  const { severity = 'error', code, [locale]: template }: RequestMessage = REQUEST_MESSAGES[rule];
  const text = template.replace(/\{(\w+)\}/g, (_, name: string) =>
    printable(String(params[name]).slice(0, LONGEST_VALUE)),
  );
  return { severity, code, details: { coding: [{ system: RULE_SYSTEM, code: rule }], text } };
}

export function answerWith(status: number, resource: JsonObject & { resourceType: string }, wishes: Wishes): Answer {
  return { status, text: wishes.format === 'xml' ? ownResourceAsXml(resource) : JSON.stringify(resource) };
}
