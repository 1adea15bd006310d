import type { Node } from '../../plan/node.js';
import type { Run } from '../run.js';
import type { Difference } from './differences.js';
import type { Slice } from './slicer.js';

export interface Miss extends Difference {
  item: Node;
  slice: Slice;
  /** With its `errors` mended, the item would be in the slice. */
  isOnlyForErrors: boolean;
}

/** The items and slices that come closest to matching, and what keeps them apart. The nearest is first. */
export function nearestMisses(items: readonly Node[], slices: readonly Slice[], run: Run): Miss[] {
  const misses = items.flatMap((item) => slices.flatMap((slice) => missOf(item, slice, run) ?? []));
  return misses.sort((one, other) => one.distance - other.distance);
}

function missOf(item: Node, slice: Slice, run: Run): Miss | undefined {
  const failed = slice.criteria.filter((criterion) => criterion.test(item, run) === false);
  const differences = failed.map((criterion) => criterion.explain(item, run));
  const distance = differences.reduce((sum, one) => sum + one.distance, 0);
  const [first] = differences;
  return first && { ...first, distance, item, slice, isOnlyForErrors: !!first.errors && differences.length === 1 };
}
