import { NARRATIVE_DEPTH } from '../read/nesting.js';
import { XHTML_NAMESPACE } from '../read/xml/namespaces.js';
import type { XhtmlElement } from './tree.js';

// Text and attribute values have only the characters that need no thought: no carriage return, no control character, and
// no character beyond the basic plane.
const TEXT = /[\t\n\x20-\x25\x27-\x3B\x3D-\uD7FF\uE000-\uFFFD]*/y;
const ATTRIBUTE = /[ \n]+(?:xml:)?[a-z]+="[\x20\x21\x23-\x3B\x3D-\uD7FF\uE000-\uFFFD]*"/y;
const REFERENCE = /&(?:amp|lt|gt|quot|apos|#\d{2,4});/y;
const NAMED: Readonly<Record<string, string>> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&apos;': "'",
};
const NO_ATTRIBUTES: ReadonlyMap<string, string> = new Map();

/**
 * Reads the plain XHTML that nearly all narratives are, several times sooner than the XML parser and without loading it.
 * It accepts only what that parser reads the same way, and gives up on all else, well formed or not.
 */
export function parsePlainXhtml(source: string): XhtmlElement | undefined {
  if (!source.startsWith(`<div xmlns="${XHTML_NAMESPACE}"`) || source.includes(']]>')) return undefined;
  const reader = new PlainReader(source);
  const root = reader.element(0);
  return reader.at === source.length ? root : undefined;
}

class PlainReader {
  at = 0;

  constructor(private readonly source: string) {}

  element(depth: number): XhtmlElement | undefined {
    const name = this.name();
    const attributes = this.attributes();
    if (name === '' || !attributes || depth > NARRATIVE_DEPTH) return undefined;
    const element: XhtmlElement = { name, namespace: XHTML_NAMESPACE, attributes, children: [] };
    if (!this.take('>')) return this.take('/>') || this.take(' />') ? element : undefined;
    for (;;) {
      const text = this.text();
      if (text !== '') element.children.push(text);
      if (this.take('</')) return this.take(name) && this.take('>') ? element : undefined;
      const child = this.source[this.at] === '<' ? this.element(depth + 1) : undefined;
      if (!child) return undefined;
      element.children.push(child);
    }
  }

  /** After the `<`: small letters, then perhaps a digit. */
  private name(): string {
    const { source } = this;
    const start = ++this.at;
    let code = source.charCodeAt(start);
    while (code >= 0x61 && code <= 0x7a) code = source.charCodeAt(++this.at);
    if (this.at > start && code >= 0x31 && code <= 0x36) this.at++;
    return source.slice(start, this.at);
  }

  private attributes(): ReadonlyMap<string, string> | undefined {
    if (this.source[this.at] === '>') return NO_ATTRIBUTES;
    let attributes: Map<string, string> | undefined;
    let hasNamespace = false;
    for (let written = this.match(ATTRIBUTE); written !== ''; written = this.match(ATTRIBUTE)) {
      const equals = written.indexOf('=');
      const name = written.slice(0, equals).trimStart();
      const value = decode(written.slice(equals + 2, -1));
      if (value === undefined || attributes?.has(name)) return undefined;
      if (name !== 'xmlns') (attributes ??= new Map<string, string>()).set(name, value);
      else if (hasNamespace || value !== XHTML_NAMESPACE) return undefined;
      else hasNamespace = true;
    }
    return attributes ?? NO_ATTRIBUTES;
  }

  /** Stops before anything that it cannot read. */
  private text(): string {
    let text = this.source[this.at] === '<' ? '' : this.match(TEXT);
    while (this.source[this.at] === '&') {
      const char = referenceAt(this.source, this.at);
      if (char === undefined) break;
      this.at = REFERENCE.lastIndex;
      text += char + this.match(TEXT);
    }
    return text;
  }

  private match(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.at);
    if (pattern.test(this.source)) this.at = pattern.lastIndex;
    return this.source.slice(start, this.at);
  }

  private take(expected: string): boolean {
    const isThere = this.source.startsWith(expected, this.at);
    if (isThere) this.at += expected.length;
    return isThere;
  }
}

function decode(value: string): string | undefined {
  let decoded = '';
  let from = 0;
  for (let at = value.indexOf('&'); at >= 0; at = value.indexOf('&', from)) {
    const char = referenceAt(value, at);
    if (char === undefined) return undefined;
    decoded += value.slice(from, at) + char;
    from = REFERENCE.lastIndex;
  }
  return decoded + value.slice(from);
}

function referenceAt(text: string, at: number): string | undefined {
  REFERENCE.lastIndex = at;
  const reference = REFERENCE.exec(text)?.[0];
  if (reference?.[1] !== '#') return reference && NAMED[reference];
  const code = Number(reference.slice(2, -1));
  return code >= 0x20 ? String.fromCharCode(code) : undefined;
}
