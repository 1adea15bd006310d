import type { Format } from './format.js';
import { html } from './html.js';
import { compact, csv, eslintCompact } from './java-styles.js';
import { json, ndjson, summary } from './json.js';
import { junit } from './junit.js';
import { outcomeXml } from './outcome-xml.js';
import { outcome } from './outcome.js';
import { sarif } from './sarif.js';
import { text } from './text.js';

export const FORMATS = {
  text,
  json,
  ndjson,
  outcome,
  'outcome-xml': outcomeXml,
  sarif,
  junit,
  html,
  summary,
  compact,
  'eslint-compact': eslintCompact,
  csv,
} satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];
