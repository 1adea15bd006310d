import type { Severity } from '@fhir-realms/core';

export interface ServerRuleDescription {
  /** 200 for what is said beside a verdict. */
  status: number;
  /** https://hl7.org/fhir/R4/valueset-issue-type.html, among the codes that every release has. */
  code: string;
  /** An error, unless given. */
  severity?: Severity;
}

/** What the server says of a request, where the validator speaks of a resource. The key is the rule id. */
export const SERVER_RULES = {
  'request-path': { status: 404, code: 'not-found' },
  'request-realm': { status: 404, code: 'not-found' },
  'request-type': { status: 404, code: 'not-supported' },
  'request-method': { status: 405, code: 'not-supported' },
  'request-accept': { status: 406, code: 'not-supported' },
  'request-media-type': { status: 415, code: 'not-supported' },
  'request-release': { status: 415, code: 'not-supported' },
  'request-format': { status: 400, code: 'structure' },
  'request-charset': { status: 400, code: 'structure' },
  'request-size': { status: 413, code: 'too-long' },
  'request-type-mismatch': { status: 400, code: 'invalid' },
  'request-parameter': { status: 400, code: 'invalid' },
  'request-mode': { status: 400, code: 'not-supported' },
  'request-profile': { status: 400, code: 'not-supported' },
  'request-id': { status: 200, code: 'invalid' },
  'not-checked-mode': { status: 200, code: 'informational', severity: 'information' },
  'not-checked-parameter': { status: 200, code: 'not-supported', severity: 'warning' },
  'request-malformed': { status: 400, code: 'structure' },
  'request-timeout': { status: 408, code: 'timeout' },
  'server-busy': { status: 503, code: 'throttled' },
  'server-timeout': { status: 422, code: 'too-costly' },
  'server-failure': { status: 500, code: 'exception' },
} satisfies Record<string, ServerRuleDescription>;

export type ServerRule = keyof typeof SERVER_RULES;

export function listServerRuleIds(): string[] {
  return Object.keys(SERVER_RULES);
}
