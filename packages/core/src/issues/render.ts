import { memoize } from '../model/memoize.js';
import { catalogue } from './catalogue/index.js';
import type { Phrase } from './finding.js';
import { PUBLIC_PARAMS } from './message.js';
import type { Settings } from './settings.js';

const REDACTED = '[redacted]';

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
  const texts = typeof phrase.message === 'string' ? catalogue[phrase.message] : phrase.message;
  const parts = partsOf(texts[rendering.locale] ?? texts.en);
  let text = parts[0] ?? '';
  for (let at = 1; at < parts.length; at += 2) {
    const name = parts[at] ?? '';
    text = text + (params[name] ?? `{${name}}`) + parts[at + 1];
  }
  return text;
}

/** A template's texts, with the name of a parameter between each two. */
const partsOf = memoize((template) => template.split(/\{(\w+)\}/));
