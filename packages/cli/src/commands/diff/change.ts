import type { Guide } from '../../guide-reader/guide.js';

/**
 * What a change does to resources.
 * - `stricter`: it can only add issues. `looser`: it can only take them away.
 * - `both`: it does each to some. `unclear`: that cannot be told from the rules.
 * - `neutral`: it does neither.
 */
export type Direction = 'stricter' | 'looser' | 'both' | 'unclear' | 'neutral';

export interface Judgement {
  direction: Direction;
  /** The reason, or the particulars. */
  note?: string | undefined;
}

export interface Change extends Judgement {
  /** The id of the element, in a profile. */
  element?: string | undefined;
  /** `cardinality`, `binding`, `slice`, `profile` and so on. */
  kind: string;
  /** One of them is absent where something was added or removed. */
  before?: string | undefined;
  after?: string | undefined;
}

export interface Pair<Item> {
  before: Item;
  after: Item;
}

export type Guides = Pair<Guide>;

export function directionOf(rejectsMore: boolean, acceptsMore: boolean): Direction {
  if (rejectsMore) return acceptsMore ? 'both' : 'stricter';
  return acceptsMore ? 'looser' : 'neutral';
}

/** For a measure that rises with strictness. */
export function byRank(before: number, after: number): Direction {
  return directionOf(after > before, after < before);
}

/** Of several changes that are independent of each other. */
export function combine(directions: readonly Direction[]): Direction {
  const has = (direction: Direction): boolean => directions.includes(direction) || directions.includes('both');
  const direction = directionOf(has('stricter'), has('looser'));
  return direction !== 'both' && directions.includes('unclear') ? 'unclear' : direction;
}

/** What adding a thing does, from what removing it does, and the other way round. */
export function reverse(direction: Direction): Direction {
  return direction === 'stricter' ? 'looser' : direction === 'looser' ? 'stricter' : direction;
}

export function mapPair<From, To>(pair: Pair<From>, map: (item: From, side: keyof Pair<From>) => To): Pair<To> {
  return { before: map(pair.before, 'before'), after: map(pair.after, 'after') };
}

/** Each key once, in the order of `after` and then `before`. */
export function pairBy<Item>(lists: Pair<readonly Item[]>, keyOf: (item: Item) => string): Pair<Item | undefined>[] {
  const { before, after } = mapPair(lists, (list) => new Map(list.map((item) => [keyOf(item), item])));
  return [...new Set([...after.keys(), ...before.keys()])].map((key) => ({
    before: before.get(key),
    after: after.get(key),
  }));
}
