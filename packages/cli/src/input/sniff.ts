import { utf16Of } from '@fhir-realms/core/node';

export type InputKind = 'resource' | 'ndjson';

const NDJSON_FILE = /\.(?:ndjson|jsonl)(?:\.gz)?$/i;

/** Enough to look past a few broken lines at the start. */
const LINES_SEEN = 8;
const SPACE = 0x20;

/** How a line that is not blank starts and ends. */
interface Outline {
  first: string;
  last: string;
  isIndented: boolean;
  isWhole: boolean;
}

export function suggestsNdjson(path: string): boolean {
  return NDJSON_FILE.test(path);
}

/**
 * What an input holds, by its first bytes, since file names are often wrong. Undefined while more bytes could tell.
 * @param expected What to take it for where its content fits either.
 */
export function sniff(head: Uint8Array, expected: InputKind): InputKind | undefined {
  const lines = outline(head);
  const [start, next] = lines;
  if (start?.first === '<') return 'resource';
  // No JSON document has one object directly after another.
  if (lines.some((line, index) => isObjectLine(line) && startsObject(lines[index + 1]))) return 'ndjson';
  if (expected === 'resource') return lines.length >= LINES_SEEN ? 'resource' : undefined;
  if (!start?.isWhole) return undefined;
  if (isObjectLine(start)) return 'ndjson';
  return next && ((start.first === '{' && !startsObject(next)) || start.first === '[' ? 'resource' : 'ndjson');
}

function startsObject(line: Outline | undefined): boolean {
  return line?.first === '{' && !line.isIndented;
}

function isObjectLine(line: Outline): boolean {
  return startsObject(line) && line.last === '}';
}

function outline(head: Uint8Array): Outline[] {
  const encoding = utf16Of(head);
  const bytes = encoding
    ? Buffer.from(new TextDecoder(encoding).decode(head))
    : Buffer.from(head.buffer, head.byteOffset, head.length);
  const isSpace = (at: number): boolean => (bytes[at] ?? 0) <= SPACE;
  const lines: Outline[] = [];
  for (let start = bytes[0] === 0xef ? 3 : 0; start < bytes.length && lines.length < LINES_SEEN;) {
    const feed = bytes.indexOf('\n', start);
    const end = feed < 0 ? bytes.length : feed;
    let [first, last] = [start, end - 1];
    while (first <= last && isSpace(first)) first++;
    while (first <= last && isSpace(last)) last--;
    if (first <= last) {
      const at = (index: number): string => String.fromCharCode(bytes[index] ?? 0);
      lines.push({ first: at(first), last: at(last), isIndented: first > start, isWhole: feed >= 0 });
    }
    start = end + 1;
  }
  return lines;
}
