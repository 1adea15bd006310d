import type { Shape } from '../../model/shape.js';
import type { Node } from '../../plan/node.js';
import { flatten } from '../../snapshot/tree.js';
import { every, some, type Answer } from '../../terminology/answer.js';
import type { Run } from '../run.js';
import { criteriaFor } from './criteria.js';

/** Whether an item is in the slice that a profile gives this name. Undefined too where the profile has no such slice. */
export function isInSlice(item: Node, shape: Shape, sliceName: string, run: Run): Answer {
  const { registry } = run;
  const named = flatten(shape.root).flatMap(({ slicing, slices = [] }) =>
    slices.filter((slice) => slice.sliceName === sliceName).map((slice) => ({ slice, slicing })),
  );
  if (named.length === 0) return undefined;
  return some(named, ({ slice, slicing }) => {
    if (slice.name !== item.property?.field.element.name) return false;
    const criteria = criteriaFor(registry.layer(shape, slice), slicing?.discriminators ?? [], registry);
    return every(criteria, (criterion) => criterion.test(item, run));
  });
}
