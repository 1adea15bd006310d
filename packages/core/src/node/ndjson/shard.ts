import { UsageError } from '../../model/usage-error.js';

/** Part `index` of `count`, from 1. */
export interface Shard {
  index: number;
  count: number;
}

export function checkShard({ index, count }: Shard): void {
  if (!Number.isSafeInteger(index) || !Number.isSafeInteger(count) || index < 1 || index > count) {
    throw new UsageError('A shard is i/n, in whole numbers with i from 1 to n, such as 2/8.');
  }
}

/** Positions, from 1, are dealt to the shards in turn. */
export function isInShard(position: number, shard: Shard | undefined): boolean {
  return shard === undefined || (position - 1) % shard.count === shard.index - 1;
}
