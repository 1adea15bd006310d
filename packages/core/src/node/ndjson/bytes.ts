import { open } from 'node:fs/promises';

export type Chunks = AsyncIterable<Uint8Array>;

/** Large enough that handing a chunk to a thread costs little beside validating it. */
const CHUNK_BYTES = 256 * 1024;

/** A file's bytes, read only as fast as they are taken. */
export async function* readChunks(path: string): AsyncGenerator<Uint8Array> {
  const file = await open(path);
  try {
    const stats = await file.stat();
    const size = stats.isFile() && stats.size > 0 ? Math.min(stats.size, CHUNK_BYTES) : CHUNK_BYTES;
    for (;;) {
      const { buffer, bytesRead } = await file.read(Buffer.allocUnsafeSlow(size), 0, size, null);
      if (bytesRead === 0) return;
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await file.close();
  }
}

export interface Peeked {
  head: Uint8Array;
  /** Everything, the head included. */
  chunks: Chunks;
}

/** Reads until `isEnough` holds of the bytes so far, or there are no more. */
export async function peek(source: Chunks, isEnough: (head: Uint8Array) => boolean): Promise<Peeked> {
  const iterator = source[Symbol.asyncIterator]();
  let head: Uint8Array = new Uint8Array();
  let unseen: Uint8Array[] = [];
  let size = 0;
  for (let done = false; !done;) {
    const next = await iterator.next();
    if (!next.done) unseen.push(next.value);
    size += next.done ? 0 : next.value.length;
    // A long head is looked at each time it doubles, which keeps the copying linear.
    if (!next.done && head.length > CHUNK_BYTES && size < 2 * head.length) continue;
    if (unseen.length > 0) head = Buffer.concat([head, ...unseen]);
    unseen = [];
    done = next.done === true || isEnough(head);
  }
  return { head, chunks: resume(head, iterator) };
}

/** Not a generator, whose `finally` would not run if it were closed before its first step. */
function resume(head: Uint8Array, rest: AsyncIterator<Uint8Array>): AsyncIterableIterator<Uint8Array> {
  let at = 0;
  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    next: async () => (at < head.length ? { value: head.subarray(at, (at += CHUNK_BYTES)) } : rest.next()),
    return: async () => (await rest.return?.()) ?? { done: true, value: undefined },
  };
}

/** Unpacks the bytes if they are gzip, whatever the file is called. */
export async function* gunzipped(source: Chunks): AsyncGenerator<Uint8Array> {
  const { head, chunks } = await peek(source, (bytes) => bytes.length >= 2);
  if (head[0] !== 0x1f || head[1] !== 0x8b) return yield* chunks;
  const [{ createGunzip }, { pipeline }] = await Promise.all([import('node:zlib'), import('node:stream')]);
  // An error on either side destroys the last stream, so iterating that throws it.
  yield* pipeline(chunks, createGunzip({ chunkSize: CHUNK_BYTES }), () => undefined);
}

/** JSON starts with an ASCII character, so a zero byte gives UTF-16 away even without a byte-order mark. */
export function utf16Of(head: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const [first, second] = head;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? 'utf-16be' : undefined;
}

export async function* asUtf8(source: Chunks): AsyncGenerator<Uint8Array> {
  const { head, chunks } = await peek(source, (bytes) => bytes.length >= 2);
  const encoding = utf16Of(head);
  if (!encoding) return yield* chunks;
  const decoder = new TextDecoder(encoding, { fatal: true });
  for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
  yield Buffer.from(decoder.decode());
}
