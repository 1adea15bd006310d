import { memoize } from '../model/memoize.js';
import type { Phrase } from './finding.js';
import type { MessageKey, Messages } from './languages/en.js';
import { LOCALES, messagesIn, type Locale } from './languages/index.js';
import { RULE_TABLE } from './rule-table.js';
import type { Settings } from './settings.js';

const REDACTED = '[redacted]';

/**
 * Parameters whose values come from definitions, the specification or counting, and never from the instance.
 * Redaction hides every other parameter.
 */
const PUBLIC_PARAMS: ReadonlySet<string> = new Set([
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

export type Rendering = Pick<Settings, 'locale' | 'redact'>;

/** A phrase's parameters as plain values: inner phrases put into words, and the instance's values hidden on request. */
export function renderParams({ params }: Phrase, rendering: Rendering): Record<string, string | number> {
  const rendered = { ...params };
  for (const name in params) {
    const value = params[name];
    if (typeof value === 'object') rendered[name] = render(value, rendering);
    else if (rendering.redact && !PUBLIC_PARAMS.has(name)) rendered[name] = REDACTED;
  }
  return rendered as Record<string, string | number>;
}

export function render(phrase: Phrase, rendering: Rendering, params = renderParams(phrase, rendering)): string {
  const { message } = phrase;
  const { locale } = rendering;
  const parts = typeof message === 'string' ? partsOfMessage[locale](message) : partsOf(message[locale] ?? message.en);
  let text = parts[0] ?? '';
  for (let at = 1; at < parts.length; at += 2) {
    const name = parts[at] ?? '';
    text = text + (params[name] ?? `{${name}}`) + parts[at + 1];
  }
  return text;
}

function templateOf(key: MessageKey, messages: Messages): string {
  const template = messages[key];
  return RULE_TABLE[key]?.isBeyondSpecification ? `${template} ${messages['phrase/beyond-specification']}` : template;
}

/** A template's texts, with the name of a parameter between each two. */
const partsOf = memoize((template) => template.split(/\{(\w+)\}/));

const partsOfMessage = Object.fromEntries(
  LOCALES.map((locale) => [locale, memoize((key) => partsOf(templateOf(key as MessageKey, messagesIn(locale))))]),
) as Record<Locale, (key: string) => string[]>;
