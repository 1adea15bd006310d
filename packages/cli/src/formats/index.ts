import type { Format } from './format.js';

/** Each loads only when it is asked for. */
const FORMATS = {
  text: async () => (await import('./text.js')).text,
  json: async () => (await import('./json.js')).json,
  ndjson: async () => (await import('./json.js')).ndjson,
  outcome: async () => (await import('./outcome.js')).outcome,
  'outcome-xml': async () => (await import('./outcome-xml.js')).outcomeXml,
  sarif: async () => (await import('./sarif.js')).sarif,
  junit: async () => (await import('./junit.js')).junit,
  html: async () => (await import('./html.js')).html,
  summary: async () => (await import('./json.js')).summary,
  compact: async () => (await import('./java-styles.js')).compact,
  'eslint-compact': async () => (await import('./java-styles.js')).eslintCompact,
  csv: async () => (await import('./java-styles.js')).csv,
} satisfies Record<string, () => Promise<Format>>;

export type FormatName = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];

export function loadFormat(name: FormatName): Promise<Format> {
  return FORMATS[name]();
}
