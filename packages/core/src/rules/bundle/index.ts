import type { Rule } from '../../check/rule.js';
import { bundleLinks } from './bundle-links.js';
import { documentDate } from './document-date.js';
import { firstEntry } from './first-entry.js';
import { fullUrl } from './full-url.js';
import { reachableEntries } from './reachable-entries.js';
import { responses } from './responses.js';
import { searchEntries } from './search-entries.js';

export const bundleRules: readonly Rule[] = [
  fullUrl,
  bundleLinks,
  firstEntry,
  documentDate,
  reachableEntries,
  searchEntries,
  responses,
];
