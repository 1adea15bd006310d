import { parseCrossVersionUrl } from '@fhir-realms/core/build';
import { isKnownMissing, type Manifest } from '../manifest.js';
import type { AmendedItem } from '../sources/item.js';

/**
 * SUSHI refuses a slice for an extension that it cannot find. These empty ones, by URL, stand in for those that the
 * manifest knows to be missing, and for other releases' elements. They are for SUSHI alone, and are no part of the realm.
 */
export function missingExtensions(items: readonly AmendedItem[], manifest: Manifest): Map<string, AmendedItem> {
  const fsh = items
    .flatMap((item) => [item, ...item.amendments])
    .map(({ text }) => text)
    .join('\n');
  const aliases = new Map(Array.from(fsh.matchAll(/^Alias:\s*(\S+)\s*=\s*(\S+)/gm), ([, name, url]) => [name, url]));
  const used = Array.from(fsh.matchAll(/(\S+)\s+named\s/g), ([, name = '']) => aliases.get(name) ?? name);
  const missing = [...new Set(used)].filter((url) => isKnownMissing(url, manifest) || parseCrossVersionUrl(url));
  return new Map(missing.map((url, index) => [url, standIn(url, `RealmKitMissing${index}`)]));
}

function standIn(url: string, name: string): AmendedItem {
  const text = `Extension: ${name}\n* ^url = ${JSON.stringify(url)}`;
  return {
    format: 'fsh',
    kind: 'Extension',
    name,
    otherNames: [],
    amends: false,
    file: 'realm.json',
    line: 1,
    text,
    amendments: [],
  };
}
