import { describeRule } from '../issues/describe.js';
import type { Issue, Result, Severity } from '../issues/issue.js';
import { messagesIn } from '../issues/languages/index.js';
import type { IssueType } from '../issues/rule-table.js';
import { localeOf } from '../issues/settings.js';
import { CORE_STRUCTURES } from '../model/canonical.js';

export interface OutcomeOptions {
  /** The name of the input, for HL7's file extension. */
  file?: string | undefined;
  /** Where the resource is in that file. It marks the all-OK issue, as other issues carry their own line. */
  line?: number | undefined;
  /** The language of the all-OK issue. */
  locale?: string | undefined;
  /** The release whose form it takes. R4's, unless this names an earlier one. */
  fhirVersion?: string | undefined;
}

// Type aliases, unlike interfaces, are assignable to JsonObject.
export type OutcomeExtension = { url: string; valueString?: string; valueInteger?: number };

export type OutcomeIssue = {
  extension?: OutcomeExtension[];
  severity: Severity;
  code: IssueType;
  details: { coding?: { system: string; code: string }[]; text: string };
  expression?: string[];
  /** In DSTU2, which has no `expression`. */
  location?: string[];
};

export type OperationOutcome = {
  resourceType: 'OperationOutcome';
  extension?: OutcomeExtension[];
  issue: OutcomeIssue[];
};

/** The system of `issue.details.coding`, whose code is the issue's `rule`. */
export const RULE_SYSTEM = 'urn:fhir-realms:rule';

const EXTENSIONS = `${CORE_STRUCTURES}operationoutcome-`;

/** https://hl7.org/fhir/R4/operationoutcome.html */
export function toOperationOutcome(result: Result, options: OutcomeOptions = {}): OperationOutcome {
  const issues = result.issues.map((issue) => toOutcomeIssue(issue, options));
  return {
    resourceType: 'OperationOutcome',
    ...withExtensions({ file: options.file }),
    // An OperationOutcome must have an issue.
    issue: issues.length > 0 ? issues : [allOk(options)],
  };
}

function toOutcomeIssue(issue: Issue, { fhirVersion = '' }: OutcomeOptions): OutcomeIssue {
  const rule = describeRule(issue.rule);
  const type = rule?.type ?? 'invalid';
  return {
    ...withExtensions({ 'issue-line': issue.line, 'issue-col': issue.column, 'message-id': rule?.hl7 }),
    severity: issue.severity,
    code: /^[13]\./.test(fhirVersion) && type === 'multiple-matches' ? 'processing' : type,
    details: { coding: [{ system: RULE_SYSTEM, code: asCode(issue.rule) }], text: asString(issue.message) },
    ...(issue.path !== '' && { [fhirVersion.startsWith('1.0') ? 'location' : 'expression']: [asString(issue.path)] }),
  };
}

function allOk({ line, locale = 'en' }: OutcomeOptions): OutcomeIssue {
  const text = messagesIn(localeOf(locale) ?? 'en')['phrase/no-issues'];
  return {
    ...withExtensions({ 'issue-line': line }),
    severity: 'information',
    code: 'informational',
    details: { text },
  };
}

function withExtensions(values: Record<string, string | number | undefined>): { extension?: OutcomeExtension[] } {
  const extension = Object.entries(values).flatMap(([name, value]): OutcomeExtension[] => {
    if (value === undefined || value === '') return [];
    const url = EXTENSIONS + name;
    return [typeof value === 'number' ? { url, valueInteger: value } : { url, valueString: asString(value) }];
  });
  return extension.length > 0 ? { extension } : {};
}

/** A message may quote characters that neither a FHIR string nor XML can hold. */
function asString(text: string): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, escape).trim();
}

function asCode(text: string): string {
  return asString(text).replace(/\s+/g, ' ');
}
