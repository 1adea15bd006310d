import type { Location } from '../../model/json.js';
import { targetsOf, type Target } from '../targets.js';

/** Where each element starts, in document order. Flat lists, since a large Bundle has millions of elements. */
export class ElementOffsets {
  private readonly keys: string[] = [];
  /** Depth, index and offset for each key. */
  private readonly numbers: number[] = [];

  /** The root has depth 0. `index` counts the earlier siblings of the same name. */
  add(key: string, depth: number, index: number, offset: number): void {
    this.keys.push(key);
    this.numbers.push(depth, index, offset);
  }

  find(locations: readonly Location[]): number[] {
    const targets = targetsOf(locations.map((location) => location.map(elementName)));
    const { keys, numbers } = this;
    const ancestors: (Target | undefined)[] = [targets.root];
    targets.root.offset = numbers[2] ?? 0;
    for (let element = 1; element < keys.length; element++) {
      const depth = numbers[element * 3] ?? 0;
      const index = numbers[element * 3 + 1] ?? 0;
      const offset = numbers[element * 3 + 2] ?? 0;
      const named = ancestors[depth - 1]?.below?.get(keys[element] ?? '');
      const target = named?.below?.get(index) ?? (index === 0 ? named : undefined);
      if (named && index === 0) named.offset = offset;
      if (target) target.offset = offset;
      ancestors[depth] = target;
    }
    return targets.offsets();
  }
}

/** One element holds both a primitive's value and what JSON keeps under the underscored name. */
function elementName(step: string | number): string | number {
  return typeof step === 'string' && /^_[a-z]/.test(step) ? step.slice(1) : step;
}
