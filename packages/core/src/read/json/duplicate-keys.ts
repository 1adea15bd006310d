import type { Location } from '../../model/json.js';
import { Char, Cursor } from './cursor.js';

export interface DuplicateKey {
  /** Of the object that holds it. */
  location: Location;
  key: string;
  offset: number;
}

/** Each key that its object already has, up to `limit` of them. */
export function findDuplicateKeys(text: string, limit: number): DuplicateKey[] {
  const cursor = new Cursor(text);
  const duplicates: DuplicateKey[] = [];
  const location: Location = [];

  function visit(): void {
    if (cursor.code === Char.OpenBrace) visitObject();
    else if (cursor.code !== Char.OpenBracket) cursor.skipValue();
    else for (let index = 0; cursor.nextItem(); index++) visitAt(index);
  }

  function visitObject(): void {
    const seen = new Set<string>();
    for (let key = cursor.nextKey(); key !== undefined; key = cursor.nextKey()) {
      if (seen.has(key) && duplicates.length < limit) {
        duplicates.push({ location: [...location], key, offset: cursor.keyAt });
      }
      seen.add(key);
      visitAt(key);
    }
  }

  function visitAt(step: string | number): void {
    location.push(step);
    visit();
    location.pop();
  }

  visit();
  return duplicates;
}
