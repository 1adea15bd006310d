import { createHash } from 'node:crypto';

export type Pick = <Item>(items: readonly Item[]) => Item;

/** Picks the same items in turn for the same seed. No list may be empty. */
export function seededPick(seed: string): Pick {
  let turn = 0;
  return <Item>(items: readonly Item[]): Item =>
    items[createHash('sha1').update(`${seed} ${turn++}`).digest().readUInt32BE() % items.length] as Item;
}
