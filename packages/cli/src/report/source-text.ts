import { decodeText, type Issue } from '@fhir-realms/core';

const WIDTH = 100;
const LEAD_IN = 30;

/** A JSON property with a simple value, a lone simple value, or an XML tag. Its end may be clipped. */
const TOKEN = /^(?:"(?:[^"\\]|\\.)*(?:"\s*:\s*(?:"(?:[^"\\]|\\.)*"?|[\w.+-]+)|")?|<[^<>]*>?|[\w.+-]+|[^])/u;

/** A line of the input, clipped, and cut around the part that an issue points at. */
export interface Excerpt {
  before: string;
  marked: string;
  after: string;
}

/** The text of one resource. It is decoded and cut into lines only if an excerpt is wanted. */
export class SourceText {
  private lines: string[] | undefined;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly firstLine = 1,
  ) {}

  excerpt({ line, column = 1 }: Pick<Issue, 'line' | 'column'>): Excerpt | undefined {
    const text = line === undefined ? undefined : this.line(line);
    if (!text) return undefined;
    const at = Math.min(column - 1, text.length);
    const start = text.length <= WIDTH || at <= LEAD_IN ? 0 : at - LEAD_IN;
    const end = start + WIDTH;
    const rest = piece(text, at, end);
    const marked = TOKEN.exec(rest)?.[0] ?? '';
    return {
      before: (start > 0 ? '…' : '') + piece(text, start, at),
      marked,
      after: rest.slice(marked.length) + (end < text.length ? '…' : ''),
    };
  }

  /** A line shown for its context. */
  clipped(line: number): string | undefined {
    const text = this.line(line);
    return text && piece(text, 0, WIDTH) + (text.length > WIDTH ? '…' : '');
  }

  private line(line: number): string | undefined {
    if (!this.lines) {
      const text = decodeText(this.bytes);
      this.lines = text.split(text.includes('\n') ? '\n' : '\r');
    }
    return this.lines[line - this.firstLine]?.trimEnd();
  }
}

/** Without half a character at either end, and with each tab one column wide. */
function piece(text: string, start: number, end: number): string {
  return text
    .slice(start, end)
    .replaceAll('\t', ' ')
    .replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, '');
}
