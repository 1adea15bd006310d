import { phrase } from '../issues/finding.js';
import { DEFAULT_SETTINGS } from '../issues/settings.js';
import { isObject, objectAt, stringsAt } from '../model/json.js';
import { decodeText } from './decode.js';
import type { Input } from './document.js';
import { formatOf, isText } from './format.js';
import { scanNesting } from './json/cursor.js';
import { NARRATIVE_DEPTH } from './nesting.js';
import { parseXml, XmlFault } from './xml/parse.js';

/**
 * The `meta.profile` values of a resource and of the resources within it, each once. It needs no FHIR version, so it can
 * serve to choose one. Of a malformed input it gives what can be made out.
 */
export function declaredProfiles(input: Input): string[] {
  if (!isText(input)) return [...new Set(inObject(input))];
  const text = decodeText(input);
  if (!text.includes('profile')) return [];
  return [...new Set(formatOf(text) === 'xml' ? inXml(text) : inJson(text))];
}

function inObject(resource: unknown): string[] {
  const profiles: string[] = [];
  // A Set's iteration reaches what is added during it, and ends on a cycle.
  const values = new Set([resource]);
  for (const value of values) {
    if (typeof value !== 'object' || value === null) continue;
    if (isObject(value)) for (const profile of stringsAt(objectAt(value, 'meta'), 'profile')) profiles.push(profile);
    for (const inner of Object.values(value)) if (typeof inner === 'object') values.add(inner);
  }
  return profiles;
}

/** Parses the `meta` objects alone. Within a string, the quotes around the name would be escaped. */
function inJson(text: string): string[] {
  const profiles: string[] = [];
  const meta = /"meta"\s*:\s*\{/g;
  while (meta.test(text)) {
    const start = meta.lastIndex - 1;
    const end = scanNesting(text, start, DEFAULT_SETTINGS.limits.depth);
    if (end < 0) break;
    meta.lastIndex = end;
    try {
      for (const profile of stringsAt(JSON.parse(text.slice(start, end)), 'profile')) profiles.push(profile);
    } catch {
      // Reading the input reports the fault.
    }
  }
  return profiles;
}

function inXml(text: string): string[] {
  const profiles: string[] = [];
  const names: string[] = [];
  const limit = DEFAULT_SETTINGS.limits.depth + NARRATIVE_DEPTH;
  const ignore = (): void => undefined;
  parseXml(text, {
    open({ local, attributes }, offset) {
      const profile = local === 'profile' && names.at(-1) === 'meta' ? attributes['value']?.value : undefined;
      if (profile !== undefined) profiles.push(profile);
      if (names.push(local) > limit) throw new XmlFault(phrase('limit-depth', { limit }), offset);
    },
    close: () => void names.pop(),
    text: ignore,
    cdata: ignore,
    instruction: ignore,
  });
  return profiles;
}
