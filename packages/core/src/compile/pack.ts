import { deflateSync, strFromU8, strToU8 } from 'fflate/browser';
import { formatCanonical } from '../model/canonical.js';
import {
  DEFINITION_KINDS,
  type DefinitionKind,
  type DefinitionKinds,
  type DefinitionSource,
} from '../model/definitions.js';
import type { PackedDefinitions, PackedShelf } from './packed.js';

/** Compiled definitions by kind. Of several versions of one URL, the first is the preferred one. */
export type DefinitionLists = { [Kind in DefinitionKind]?: readonly DefinitionKinds[Kind][] };

/** Writes definitions in the form that `openDefinitions` reads. */
export function packDefinitions(definitions: DefinitionSource | DefinitionLists): PackedDefinitions {
  const listOf = (kind: DefinitionKind): readonly DefinitionKinds[DefinitionKind][] =>
    'find' in definitions
      ? definitions.urls(kind).flatMap((url) => definitions.versions(kind, url))
      : (definitions[kind] ?? []);
  return Object.fromEntries(DEFINITION_KINDS.map((kind) => [kind, packShelf(listOf(kind))]));
}

function packShelf(items: readonly DefinitionKinds[DefinitionKind][]): PackedShelf {
  const entries = new Map<string, { url: string; item: unknown }>();
  for (const item of items) {
    const { url, version } = item;
    if (typeof url !== 'string' || url.includes('\n')) continue;
    const canonical = formatCanonical({ url, version: typeof version === 'string' ? version : undefined });
    if (!entries.has(canonical)) entries.set(canonical, { url: canonical.split('|')[0] ?? url, item });
  }
  const sorted = [...entries].sort(([, one], [, other]) => (one.url < other.url ? -1 : Number(one.url > other.url)));
  const jsons = sorted.map(([, { item }]) => JSON.stringify(item));
  const dictionary = sampleOf(jsons);
  const options = { dictionary: strToU8(dictionary) };
  const texts = jsons.map((json) => btoa(strFromU8(deflateSync(strToU8(json), options), true)));
  let end = 0;
  return {
    canonicals: sorted.map(([canonical]) => canonical).join('\n'),
    ends: texts.map((text) => (end += text.length)),
    dictionary,
    data: texts.join(''),
  };
}

/** The starts of a dozen texts, evenly spread. */
function sampleOf(texts: readonly string[]): string {
  const step = Math.ceil(texts.length / 12);
  return texts.flatMap((text, index) => (index % step === 0 ? text.slice(0, 1000) : [])).join('');
}
