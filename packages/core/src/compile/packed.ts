import { parseCanonical } from '../model/canonical.js';
import type { DefinitionKind, DefinitionKinds, DefinitionSource } from '../model/definitions.js';
import { inflateText } from './inflate.js';
import { openOutlines } from './outlines.js';

/** Compiled definitions as they ship: plain JSON, of a few long ASCII strings, which engines load fastest. */
export type PackedDefinitions = Partial<Record<DefinitionKind, PackedShelf>> & {
  /** The table that `openOutlines` reads, deflated, in base64. */
  outlines?: string;
};

/** The definitions of one kind, sorted by URL, and within one URL the preferred version first. */
export interface PackedShelf {
  /** A line for each: `url|version`. */
  canonicals: string;
  /** Where each ends in `data`. */
  ends: number[];
  /** What deflating each one started from. Most are too small to repeat themselves, but they repeat each other. */
  dictionary: string;
  /** Each one's JSON, deflated, in base64. */
  data: string;
}

/** Reads what `packDefinitions` wrote. Each definition is unpacked when it is first asked for. */
export function openDefinitions(packed: PackedDefinitions): DefinitionSource {
  const shelves: { [Kind in DefinitionKind]?: Shelf<DefinitionKinds[Kind]> } = {};
  const shelf = <Kind extends DefinitionKind>(kind: Kind): Shelf<DefinitionKinds[Kind]> =>
    ((shelves[kind] as Shelf<DefinitionKinds[Kind]> | undefined) ??= new Shelf(packed[kind]));
  const { outlines } = packed;
  return {
    ...(outlines && { findOutline: openOutlines(() => inflateText(outlines)) }),
    find: (kind, canonical) => shelf(kind).find(canonical),
    versions: (kind, url) => shelf(kind).versions(url),
    urls: (kind) => shelf(kind).urls(),
  };
}

class Shelf<Item> {
  private readonly canonicals: string[];
  private readonly dictionary: Uint8Array;
  private readonly opened = new Map<number, Item>();
  private readonly found = new Map<string, Item>();

  constructor(private readonly packed: PackedShelf = { canonicals: '', ends: [], dictionary: '', data: '' }) {
    this.canonicals = packed.ends.length > 0 ? packed.canonicals.split('\n') : [];
    this.dictionary = new TextEncoder().encode(packed.dictionary);
  }

  find(canonical: string): Item | undefined {
    let item = this.found.get(canonical);
    if (item) return item;
    const { url, version } = parseCanonical(canonical);
    const index = this.indexesOf(url).find((one) => version === undefined || this.canonicals[one] === canonical);
    if (index !== undefined) this.found.set(canonical, (item = this.open(index)));
    return item;
  }

  versions(url: string): Item[] {
    return this.indexesOf(url).map((index) => this.open(index));
  }

  urls(): string[] {
    return [...new Set(this.canonicals.map((_, index) => this.urlAt(index)))];
  }

  private urlAt(index: number): string {
    return parseCanonical(this.canonicals[index] ?? '').url;
  }

  private indexesOf(url: string): number[] {
    let low = 0;
    for (let high = this.canonicals.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.urlAt(middle) < url) low = middle + 1;
      else high = middle;
    }
    const indexes = [];
    while (low < this.canonicals.length && this.urlAt(low) === url) indexes.push(low++);
    return indexes;
  }

  private open(index: number): Item {
    let item = this.opened.get(index);
    if (!item) {
      const { data, ends } = this.packed;
      const text = inflateText(data.slice(ends[index - 1] ?? 0, ends[index]), this.dictionary);
      this.opened.set(index, (item = JSON.parse(text) as Item));
    }
    return item;
  }
}
