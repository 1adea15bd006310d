import type { Severity } from './issue.js';

export const LOCALES = ['en', 'es', 'fr', 'ru'] as const;
export type Locale = (typeof LOCALES)[number];

/** One text in every language, with `{name}` for each parameter. */
export type Translations = Record<Locale, string>;

/** A severity, or the name of the option that decides it. */
export type SeverityPolicy = Severity | 'bestPractice' | 'displays' | 'allowExampleUrls';

/** https://hl7.org/fhir/R4/valueset-issue-type.html */
export type IssueType =
  | 'invalid'
  | 'structure'
  | 'required'
  | 'value'
  | 'invariant'
  | 'code-invalid'
  | 'extension'
  | 'not-found'
  | 'not-supported'
  | 'duplicate'
  | 'multiple-matches'
  | 'too-long'
  | 'too-costly'
  | 'business-rule'
  | 'security'
  | 'processing'
  | 'informational';

/** The entry under a rule's id. */
export interface RuleMessage extends Translations {
  severity: SeverityPolicy;
  type: IssueType;
  /** One sentence for docs/rules.md and `explain`. */
  meaning: string;
  /** The id of the like message in HL7's validator. */
  hl7?: string;
}

/** The entry under `rule/variant`: another wording of that rule, which may have its own severity. */
export interface VariantMessage extends Translations {
  severity?: SeverityPolicy;
}

/**
 * Part of the catalogue. A key is a rule id, `rule/variant`, or `phrase/name` for a piece of text that other messages
 * take as a parameter.
 */
export function defineMessages<
  const Messages extends { [Key in keyof Messages]: Key extends `${string}/${string}` ? VariantMessage : RuleMessage },
>(messages: Messages): Messages {
  return messages;
}

export type Placeholders<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Placeholders<Rest>
  : never;

/**
 * Parameters whose values come from definitions, the specification or counting, and never from the instance.
 * Redaction hides every other parameter.
 */
export const PUBLIC_PARAMS: ReadonlySet<string> = new Set([
  'allowed',
  'count',
  'element',
  'erratum',
  'expected',
  'expression',
  'human',
  'key',
  'limit',
  'max',
  'min',
  'other',
  'profile',
  'slice',
  'type',
  'valueSet',
  'version',
]);
