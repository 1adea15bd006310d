import type { Position } from '../../issues/finding.js';
import type { Location } from '../../model/json.js';
import { positionsAt } from '../position.js';
import { targetsOf, type Target } from '../targets.js';
import { Char, Cursor } from './cursor.js';

/** One pass for all the locations. It skips what holds none of them, and stops at the last. */
export function locateInJson(text: string, locations: readonly Location[]): Position[] {
  const targets = targetsOf(locations);
  const cursor = new Cursor(text);
  let remaining = targets.count;

  function visit(target: Target | undefined, offset: number): void {
    if (target && target.offset < 0) {
      target.offset = offset;
      if (--remaining === 0) return;
    }
    const below = target?.below;
    if (below && cursor.code === Char.OpenBrace) {
      let key: string | undefined;
      while (remaining > 0 && (key = cursor.nextKey()) !== undefined) visit(below.get(key), cursor.keyAt);
    } else if (below && cursor.code === Char.OpenBracket) {
      for (let index = 0; remaining > 0 && cursor.nextItem(); index++) visit(below.get(index), cursor.at);
    } else cursor.skipValue();
  }

  visit(targets.root, cursor.at);
  return positionsAt(text, targets.offsets());
}
