import type { Input } from './document.js';

export type TextInput = string | Uint8Array | ArrayBuffer;

export function isText(input: Input): input is TextInput {
  return typeof input === 'string' || ArrayBuffer.isView(input) || input instanceof ArrayBuffer;
}

export function sizeOf(input: TextInput): number {
  return typeof input === 'string' ? input.length : input.byteLength;
}

/** Decided by content, since file names and media types are often wrong. */
export function formatOf(text: string): 'json' | 'xml' | undefined {
  if (text.charCodeAt(0) === 0x7b) return 'json';
  const start = text.search(/\S/);
  if (text[start] === '<') return 'xml';
  // A comment counts as JSON, so that it is named as the cause.
  return /^(?:[{[]|\/[/*])/.test(text.slice(start, start + 2)) ? 'json' : undefined;
}
