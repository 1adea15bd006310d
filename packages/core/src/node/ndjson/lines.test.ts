import { expect, it } from 'vitest';
import { cutBlocks, linesOf } from './lines.js';

async function cut(bytes: Buffer, chunkSize: number, limit: number) {
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize);
  }
  const lines: string[] = [];
  for await (const block of cutBlocks(chunks(), limit)) {
    for (const { line, bytes } of linesOf(block, limit))
      lines.push(`${line} ${bytes ? Buffer.from(bytes) : 'too long'}`);
  }
  return lines;
}

it.each(['utf8', 'utf16le'] as const)('gives the same lines of %s wherever the chunks end', async (encoding) => {
  const bytes = Buffer.from(
    '{上😀}\r\n\n \t\r\n0123456789\r\n0123456789a\n0123456789abcdefghij\n{}\n0123456789abcdef',
    encoding,
  );
  for (let size = 1; size <= bytes.length; size++) {
    expect(await cut(bytes, size, 10)).toEqual([
      '1 {上😀}',
      '4 0123456789',
      '5 too long',
      '6 too long',
      '7 {}',
      '8 too long',
    ]);
  }
});
