import type { Settings } from '../options.js';
import { catalogue } from './catalogue/index.js';
import type { Phrase } from './finding.js';
import { PUBLIC_PARAMS } from './message.js';

const REDACTED = '[redacted]';

export type Rendering = Pick<Settings, 'locale' | 'redact'>;

/** A phrase's parameters as plain values: inner phrases put into words, and the instance's values hidden on request. */
export function renderParams({ params }: Phrase, rendering: Rendering): Record<string, string | number> {
  const rendered: Record<string, string | number> = {};
  for (const name in params) {
    const value = params[name] ?? '';
    if (typeof value === 'object') rendered[name] = render(value, rendering);
    else rendered[name] = rendering.redact && !PUBLIC_PARAMS.has(name) ? REDACTED : value;
  }
  return rendered;
}

export function render(phrase: Phrase, rendering: Rendering, params = renderParams(phrase, rendering)): string {
  const texts = typeof phrase.message === 'string' ? catalogue[phrase.message] : phrase.message;
  const template = texts[rendering.locale] ?? texts.en;
  let text = '';
  let done = 0;
  for (let open = template.indexOf('{'); open >= 0; open = template.indexOf('{', open + 1)) {
    const close = template.indexOf('}', open);
    const value = params[template.slice(open + 1, close)];
    if (close < 0 || value === undefined) continue;
    text += template.slice(done, open) + value;
    done = close + 1;
  }
  return text + template.slice(done);
}
