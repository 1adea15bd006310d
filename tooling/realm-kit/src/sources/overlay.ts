import { filesIn, readText } from '../files.js';
import { RealmError } from '../realm-error.js';
import type { SourceFolder } from './folders.js';
import { fshItems } from './fsh-items.js';
import { isShared, type AmendedItem, type Item } from './item.js';
import { jsonItem } from './json-items.js';

export interface Sources {
  items: AmendedItem[];
  /** Rule sets and invariants that were taken away, so that using one does nothing. */
  removed: string[];
}

/** Lays each folder over those before it. */
export function overlay(root: string, folders: readonly SourceFolder[]): Sources {
  let items: AmendedItem[] = [];
  const removed: string[] = [];
  for (const folder of folders) {
    const kept = inherited(items, folder);
    removed.push(...items.filter((item) => isShared(item) && !kept.includes(item)).map(({ name }) => name));
    const byKey = new Map(kept.map((item) => moved(item, folder)).map((item) => [keyOf(item), item]));
    for (const item of itemsIn(root, folder)) byKey.set(keyOf(item), laidOver(item, byKey.get(keyOf(item))));
    items = [...byKey.values()];
  }
  return { items, removed: removed.filter((name) => !items.some((item) => isShared(item) && item.name === name)) };
}

function keyOf({ kind, name }: Item): string {
  return `${kind} ${name}`;
}

function itemsIn(root: string, { paths }: SourceFolder): Item[] {
  const items = paths.flatMap((path) => [
    ...filesIn(root, path, '.fsh').flatMap((file) => fshItems(file, readText(root, file))),
    ...filesIn(root, path, '.json').map((file) => jsonItem(root, file)),
  ]);
  const seen = new Map<string, Item>();
  for (const item of items.filter(({ amends }) => !amends)) {
    const first = seen.get(keyOf(item));
    // FSH lets every file repeat the aliases that it uses.
    if (first && !(item.kind === 'Alias' && first.text.split('\n')[0] === item.text.split('\n')[0])) {
      throw new RealmError(`${item.file}:${item.line}: ${keyOf(item)} is already in ${first.file}:${first.line}.`);
    }
    seen.set(keyOf(item), item);
  }
  return items;
}

function inherited(items: AmendedItem[], { paths, remove = [], only }: SourceFolder): AmendedItem[] {
  const isNamed = (item: Item, names: readonly string[]): boolean =>
    [item.name, ...item.otherNames].some((name) => names.includes(name));
  const unknown = [...remove, ...(only ?? [])].find((name) => !items.some((item) => isNamed(item, [name])));
  if (unknown) throw new RealmError(`realm.json: ${paths.join(', ')} inherits nothing named ${unknown}.`);
  return items.filter((item) => !isNamed(item, remove) && (!only || isShared(item) || isNamed(item, only)));
}

function moved(item: AmendedItem, { move }: SourceFolder): AmendedItem {
  if (!move) return item;
  const rewrite = (text: string): string => text.split(`${move.from}/`).join(`${move.to}/`);
  const amendments = item.amendments.map((amendment) => ({ ...amendment, text: rewrite(amendment.text) }));
  return { ...item, name: rewrite(item.name), text: rewrite(item.text), amendments };
}

function laidOver(item: Item, earlier: AmendedItem | undefined): AmendedItem {
  if (item.amends && earlier) return { ...earlier, amendments: [...earlier.amendments, item] };
  // An extension needs no parent, so one with nothing but rules may be new.
  if (item.amends && item.kind !== 'Extension') {
    throw new RealmError(
      `${item.file}:${item.line}: ${item.name} has no parent, and no earlier ${item.kind} to amend.`,
    );
  }
  return { ...item, amendments: [] };
}
