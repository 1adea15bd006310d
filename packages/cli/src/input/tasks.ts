import { DEFAULT_SETTINGS, type Options } from '@fhir-realms/core';
import {
  cutBlocks,
  describeFileError,
  gunzipped,
  isFileError,
  isInShard,
  joinChunks,
  lineLimitOf,
  peek,
  type Chunks,
  type LineBlock,
  type Shard,
} from '@fhir-realms/core/node';
import { isNotFhirLines } from './not-fhir.js';
import { readSource, STDIN } from './read-source.js';
import { sniff, suggestsNdjson, type InputKind } from './sniff.js';
import type { Source } from './sources.js';

export interface PlannedSource extends Source {
  /** An index into `Reading.setups`. */
  setup: number;
}

/** One resource, or one block of lines, with no need of what comes before or after it. */
export type Task = {
  source: PlannedSource;
  /** The place of the source among all of them, from 0. */
  ordinal: number;
  /** How much of all the input, as stored, has been read up to here. */
  bytesRead: number;
} & (
  | { kind: 'resource'; bytes: Uint8Array<ArrayBuffer> }
  | { kind: 'lines'; block: LineBlock }
  | { kind: 'too-large' }
  | { kind: 'not-fhir' }
  | { kind: 'unreadable'; reason: string }
);

/** How a run takes its sources. */
export interface Reading {
  setups: readonly { options: Options }[];
  shard?: Shard | undefined;
  /** What each source holds, where its content is not to tell. */
  input?: InputKind | undefined;
  /** The report is NDJSON, so stdin is expected to be so too. */
  isFilter?: boolean;
}

/** A first line longer than this is not waited for, and the file's name decides what it holds. */
const LONGEST_HEAD = 30 * 1024 * 1024;

/** Reads the sources in turn and cuts them into tasks. This is all that the main thread does with the input. */
export async function* cutTasks(sources: readonly PlannedSource[], reading: Reading): AsyncGenerator<Task> {
  let bytesRead = 0;
  async function* counted(chunks: Chunks): Chunks {
    for await (const chunk of chunks) {
      bytesRead += chunk.length;
      yield chunk;
    }
  }
  for (const [ordinal, source] of sources.entries()) {
    const bytesAfter = bytesRead + (source.size ?? 0);
    const common = (): Pick<Task, 'source' | 'ordinal' | 'bytesRead'> => ({ source, ordinal, bytesRead });
    try {
      if (source.problem) yield { ...common(), kind: 'unreadable', reason: source.problem };
      else yield* cutSource(gunzipped(counted(readSource(source.path))), common, reading);
    } catch (error) {
      if (!isFileError(error)) throw error;
      yield { ...common(), kind: 'unreadable', reason: describeFileError(error) };
    }
    bytesRead = Math.max(bytesRead, bytesAfter);
  }
}

export function inputLimitOf(options: Options): number {
  return options.limits?.inputBytes ?? DEFAULT_SETTINGS.limits.inputBytes;
}

async function* cutSource(
  bytes: Chunks,
  common: () => Pick<Task, 'source' | 'ordinal' | 'bytesRead'>,
  reading: Reading,
): AsyncGenerator<Task> {
  const { source, ordinal } = common();
  const options = reading.setups[source.setup]?.options ?? {};
  const isFilter = source.path === STDIN && reading.isFilter;
  const expected: InputKind = isFilter || suggestsNdjson(source.path) ? 'ndjson' : 'resource';
  const kindOf = (head: Uint8Array): InputKind | undefined => reading.input ?? sniff(head, expected);
  const { head, chunks } = await peek(bytes, (head) => kindOf(head) !== undefined || head.length > LONGEST_HEAD);
  const isLines = (kindOf(head) ?? expected) === 'ndjson';

  if (isLines && !(source.isFound && isNotFhirLines(head))) {
    for await (const block of cutBlocks(chunks, lineLimitOf(options))) yield { ...common(), kind: 'lines', block };
  } else if (!isInShard(ordinal + 1, reading.shard) || isLines) {
    await chunks[Symbol.asyncIterator]().return?.();
    if (isInShard(ordinal + 1, reading.shard)) yield { ...common(), kind: 'not-fhir' };
  } else {
    const whole = await readWithin(chunks, inputLimitOf(options));
    yield whole ? { ...common(), kind: 'resource', bytes: whole } : { ...common(), kind: 'too-large' };
  }
}

/** Undefined as soon as the limit is passed, however much more there is. */
export async function readWithin(chunks: Chunks, limit: number): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > limit) return undefined;
    parts.push(chunk);
  }
  return joinChunks(parts);
}
