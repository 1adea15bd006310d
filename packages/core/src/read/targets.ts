import type { Location } from '../model/json.js';

/** A step of one or more locations that are being looked for. */
export interface Target {
  /** -1 until it is found. */
  offset: number;
  readonly parent: Target | undefined;
  below: Map<string | number, Target> | undefined;
}

export interface Targets {
  root: Target;
  count: number;
  /** For each location, its own offset or that of its nearest ancestor that was found. */
  offsets(): number[];
}

/** The locations as one tree. */
export function targetsOf(locations: readonly Location[]): Targets {
  const root: Target = { offset: -1, parent: undefined, below: undefined };
  let count = 1;
  const ends = locations.map((location) => {
    let target = root;
    for (const step of location) {
      let next = (target.below ??= new Map<string | number, Target>()).get(step);
      if (!next) {
        target.below.set(step, (next = { offset: -1, parent: target, below: undefined }));
        count++;
      }
      target = next;
    }
    return target;
  });
  return { root, count, offsets: () => ends.map(nearestOffset) };
}

function nearestOffset({ offset, parent }: Target): number {
  if (offset >= 0) return offset;
  return parent ? nearestOffset(parent) : 0;
}
