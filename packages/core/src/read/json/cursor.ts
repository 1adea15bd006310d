import { skipSpace } from '../characters.js';

export const enum Char {
  Space = 0x20,
  Quote = 0x22,
  Comma = 0x2c,
  Minus = 0x2d,
  Zero = 0x30,
  Nine = 0x39,
  OpenBracket = 0x5b,
  Backslash = 0x5c,
  CloseBracket = 0x5d,
  OpenBrace = 0x7b,
  CloseBrace = 0x7d,
}

export function isEscaped(text: string, at: number): boolean {
  let before = at - 1;
  while (text.charCodeAt(before) === Char.Backslash) before--;
  return (at - before) % 2 === 0;
}

export function startsNumber(code: number): boolean {
  return (code >= Char.Zero && code <= Char.Nine) || code === Char.Minus;
}

/** The offset after the string that opens at `from`. */
export function stringEnd(text: string, from: number): number {
  let at = text.indexOf('"', from + 1);
  while (at > 0 && text.charCodeAt(at - 1) === Char.Backslash && isEscaped(text, at)) at = text.indexOf('"', at + 1);
  return at < 0 ? text.length : at + 1;
}

/** The offset after a number, `true`, `false` or `null`. */
export function literalEnd(text: string, from: number): number {
  let at = from;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= Char.Space || code === Char.Comma || code === Char.CloseBrace || code === Char.CloseBracket) break;
  }
  return at;
}

/** Moves through text that `JSON.parse` has accepted, so it checks nothing. */
export class Cursor {
  /** The start of the current value, or the end of the one just passed. */
  at: number;
  /** Where the key that `nextKey` returned starts. */
  keyAt = 0;

  constructor(
    readonly text: string,
    from = 0,
  ) {
    this.at = skipSpace(text, from);
  }

  get code(): number {
    return this.text.charCodeAt(this.at);
  }

  /** From an opening bracket or the end of an item to the next item; false once it has left the array. */
  nextItem(): boolean {
    const { text } = this;
    let at = skipSpace(text, this.at);
    if (!closes(text.charCodeAt(at))) at = skipSpace(text, at + 1);
    const hasItem = !closes(text.charCodeAt(at));
    this.at = hasItem ? at : at + 1;
    return hasItem;
  }

  /** As `nextItem` for an object: returns the next key and stands on its value. */
  nextKey(): string | undefined {
    if (!this.nextItem()) return undefined;
    const { text, at } = this;
    const end = stringEnd(text, at);
    this.keyAt = at;
    this.at = skipSpace(text, skipSpace(text, end) + 1);
    const key = text.slice(at + 1, end - 1);
    return key.includes('\\') ? (JSON.parse(`"${key}"`) as string) : key;
  }

  skipValue(): void {
    const { text, code } = this;
    if (code === Char.Quote) this.at = stringEnd(text, this.at);
    else if (code === Char.OpenBrace || code === Char.OpenBracket) this.at = scanNesting(text, this.at, Infinity);
    else this.at = literalEnd(text, this.at);
  }
}

/**
 * The offset after the object or array that opens at `from`; or, negated, the offset where it first nests deeper than
 * `limit`. Safe on malformed text.
 */
export function scanNesting(text: string, from: number, limit: number): number {
  let depth = 0;
  for (let at = from; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === Char.Quote) at = stringEnd(text, at) - 1;
    else if (code < Char.OpenBracket) continue;
    else if (code === Char.OpenBrace || code === Char.OpenBracket) {
      if (++depth > limit) return -at;
    } else if (closes(code) && --depth === 0) return at + 1;
  }
  return text.length;
}

function closes(code: number): boolean {
  return code === Char.CloseBrace || code === Char.CloseBracket;
}
