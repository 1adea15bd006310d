import { expect, test } from 'vitest';
import { differences } from './known-list.js';

test('a list is held in both directions', () => {
  const found = new Map([
    ['same', 1],
    ['new', 1],
    ['more', 3],
  ]);
  const known = new Map([
    ['same', 1],
    ['gone', 1],
    ['more', 2],
  ]);
  expect(differences(found, known)).toEqual([
    'Not listed: new (1)',
    'Changed: more (2 → 3)',
    'Listed, but no longer found: gone',
  ]);
});
