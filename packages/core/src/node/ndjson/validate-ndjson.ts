import { UsageError } from '../../model/usage-error.js';
import { mapInOrder } from '../threads/map-in-order.js';
import { createWorkerPool } from '../threads/worker-pool.js';
import { gunzipped, readChunks } from './bytes.js';
import { lineLimitOf } from './line-result.js';
import { cutBlocks, type LineBlock } from './lines.js';
import { checkShard, type Shard } from './shard.js';
import { importValidator, validateBlock, type LineOptions, type LineResult, type Validates } from './validate-block.js';

export type NdjsonOptions = LineOptions & {
  /** How many threads validate. More than one needs the validator as a module's URL. */
  jobs?: number | undefined;
  shard?: Shard | undefined;
};

/**
 * Validates NDJSON, plain or gzipped, and yields a result for each line, in order. Input is read only as fast as results
 * are taken. A broken line is that line's issue.
 *
 * @param source A file's path, or a stream of bytes.
 * @param validator A validator, or the URL of a module that exports `validate`, or a validator as its default.
 */
export async function* validateNdjson(
  source: string | AsyncIterable<Uint8Array | string>,
  validator: Validates | URL,
  { jobs = 1, shard, ...options }: NdjsonOptions = {},
): AsyncGenerator<LineResult> {
  if (shard) checkShard(shard);
  if (!Number.isInteger(jobs) || jobs < 1) throw new UsageError(`"jobs" must be a whole number from 1, not ${jobs}.`);
  const chunks = typeof source === 'string' ? readChunks(source) : asBytes(source);
  const blocks = cutBlocks(gunzipped(chunks), lineLimitOf(options));
  if (jobs === 1) {
    const own = validator instanceof URL ? await importValidator(validator.href) : validator;
    for await (const block of blocks) yield* validateBlock(own, block, { options, shard });
    return;
  }
  if (!(validator instanceof URL)) {
    throw new UsageError('A validator cannot cross threads. With "jobs", give the URL of a module that exports it.');
  }
  const script = new URL(import.meta.resolve('#ndjson-worker'));
  const pool = await createWorkerPool<LineBlock, LineResult[]>(script, { url: validator.href, options, shard }, jobs);
  try {
    const run = (block: LineBlock): Promise<LineResult[]> => pool.run(block, [block.bytes.buffer]);
    for await (const results of mapInOrder(blocks, run, () => pool.window)) yield* results;
  } finally {
    await pool.close();
  }
}

async function* asBytes(source: AsyncIterable<Uint8Array | string>): AsyncGenerator<Uint8Array> {
  for await (const chunk of source) yield typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
}
