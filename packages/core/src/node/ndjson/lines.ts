import { asUtf8, type Chunks } from './bytes.js';

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** Whole lines of UTF-8, in memory of their own that can be handed to another thread. */
export interface LineBlock {
  firstLine: number;
  bytes: Uint8Array<ArrayBuffer>;
  /** The block stands for one line that was too long to keep. */
  isDropped?: true;
}

export interface Line {
  /** From 1. Blank lines count. */
  line: number;
  /** Absent when the line is over the limit. */
  bytes: Uint8Array | undefined;
}

/** Cuts text at line ends without decoding it, holding no more than one chunk and one line. */
export async function* cutBlocks(source: Chunks, lineBytes: number): AsyncGenerator<LineBlock> {
  let firstLine = 1;
  let pending: Uint8Array[] = [];
  let pendingBytes = 0;
  // One byte of grace, for the carriage return that is no part of the line.
  const isOverLimit = (): boolean => pendingBytes > lineBytes + 1;
  const dropped = (): LineBlock => ({ firstLine: firstLine++, bytes: new Uint8Array(), isDropped: true });

  for await (const piece of asUtf8(source)) {
    let chunk = asBuffer(piece);
    const firstEnd = isOverLimit() ? chunk.indexOf(LINE_FEED) : -1;
    if (firstEnd >= 0) {
      yield dropped();
      chunk = chunk.subarray(firstEnd + 1);
      pendingBytes = 0;
    }
    const end = chunk.lastIndexOf(LINE_FEED) + 1;
    if (end > 0) {
      const block = { firstLine, bytes: joinChunks([...pending, chunk.subarray(0, end)]) };
      firstLine += countLineFeeds(chunk);
      pending = [];
      pendingBytes = 0;
      yield block;
    }
    pending.push(chunk.subarray(end));
    pendingBytes += chunk.length - end;
    if (isOverLimit()) pending = [];
  }
  if (isOverLimit()) yield dropped();
  else if (pendingBytes > 0) yield { firstLine, bytes: joinChunks(pending) };
}

/** The lines of a block that are not blank. */
export function* linesOf(block: LineBlock, lineBytes: number): Generator<Line> {
  if (block.isDropped) yield { line: block.firstLine, bytes: undefined };
  const text = asBuffer(block.bytes);
  for (let start = 0, line = block.firstLine; start < text.length; line++) {
    const feed = text.indexOf(LINE_FEED, start);
    const end = feed < 0 ? text.length : feed;
    const bytes = text.subarray(start, text[end - 1] === CARRIAGE_RETURN ? end - 1 : end);
    start = end + 1;
    if (bytes.length > lineBytes) yield { line, bytes: undefined };
    else if (!isBlank(bytes)) yield { line, bytes };
  }
}

/** Unlike `Buffer.concat`, never in Node's shared pool, which cannot be handed to a thread. */
export function joinChunks(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = Buffer.allocUnsafeSlow(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    joined.set(chunk, at);
    at += chunk.length;
  }
  return joined;
}

function isBlank(line: Buffer): boolean {
  // `trim` takes a byte-order mark for white space too.
  return line[0] !== 0x7b && line.toString().trim() === '';
}

function countLineFeeds(chunk: Buffer): number {
  let count = 0;
  for (let at = chunk.indexOf(LINE_FEED); at >= 0; at = chunk.indexOf(LINE_FEED, at + 1)) count++;
  return count;
}

/** A Buffer searches with memchr, where a plain Uint8Array looks at each byte. */
function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
