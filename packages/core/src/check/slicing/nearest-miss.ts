import type { Node } from '../../plan/node.js';
import type { Run } from '../run.js';
import type { Difference } from './differences.js';
import type { Slice } from './slicer.js';

export interface Miss extends Difference {
  item: Node;
  slice: Slice;
}

/** The item and slice that come closest to matching, and what keeps them apart. */
export function nearestMiss(items: readonly Node[], slices: readonly Slice[], run: Run): Miss | undefined {
  let nearest: Miss | undefined;
  for (const item of items) {
    for (const slice of slices) {
      const failed = slice.criteria.filter((criterion) => criterion.test(item, run) === false);
      const differences = failed.map((criterion) => criterion.explain(item, run));
      const distance = differences.reduce((sum, one) => sum + one.distance, 0);
      const [first] = differences;
      if (first && distance < (nearest?.distance ?? Infinity)) nearest = { ...first, distance, item, slice };
    }
  }
  return nearest;
}
