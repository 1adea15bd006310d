import type { Finding } from '../issues/finding.js';
import { positionAt } from './position.js';
import { inputFault } from './refusal.js';

export interface Decoded {
  /** Without a byte-order mark. */
  text: string;
  /** Why the text cannot be trusted. */
  fault?: Finding;
}

const BYTE_ORDER_MARK = 0xfeff;
const REPLACEMENT = '\uFFFD';
const DECLARED_ENCODING = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)["']/;
const utf8 = new TextDecoder('utf-8', { fatal: true });

/** The text that validation reads, which lines and columns refer to. Bytes that cannot be decoded become U+FFFD. */
export function decodeText(input: string | Uint8Array | ArrayBuffer): string {
  return decode(input).text;
}

export function decode(input: string | Uint8Array | ArrayBuffer): Decoded {
  if (typeof input === 'string') return { text: input.charCodeAt(0) === BYTE_ORDER_MARK ? input.slice(1) : input };
  const bytes = bytesOf(input);
  const encoding = encodingOf(bytes);
  try {
    return { text: encoding === 'UTF-8' ? utf8.decode(bytes) : decodeAs(encoding, bytes, true) };
  } catch (error) {
    if (error instanceof RangeError) {
      const fault = inputFault('input-encoding/unknown', { encoding });
      return { text: decodeAs('UTF-8', bytes, false), fault };
    }
    return explainFailure(encoding, bytes);
  }
}

/** The encoding that the bytes of an XML text have, or declare, unless both are UTF-8. */
export function otherEncodingOf(input: Uint8Array | ArrayBuffer, text: string): string | undefined {
  const names = [encodingOf(bytesOf(input)), DECLARED_ENCODING.exec(text.slice(0, 200))?.[1]];
  return names.find((name) => name !== undefined && name.toUpperCase() !== 'UTF-8');
}

function bytesOf(input: ArrayBufferView | ArrayBuffer): Uint8Array {
  if (input instanceof Uint8Array) return input;
  return ArrayBuffer.isView(input)
    ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
    : new Uint8Array(input);
}

/** https://www.w3.org/TR/xml/#sec-guessing. JSON, like XML, starts with an ASCII character. */
function encodingOf(bytes: Uint8Array): string {
  const first = bytes[0];
  const second = bytes[1];
  if (first === 0xff && second === 0xfe) return bytes[2] === 0 && bytes[3] === 0 ? 'UTF-32' : 'UTF-16LE';
  if (first === 0xfe && second === 0xff) return 'UTF-16BE';
  if (first === 0) return second === 0 ? 'UTF-32' : 'UTF-16BE';
  if (second === 0) return bytes[2] === 0 ? 'UTF-32' : 'UTF-16LE';
  if (first === 0x7b || first === 0xef) return 'UTF-8';
  const declared = DECLARED_ENCODING.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1];
  // A declaration that could be read a byte at a time is not in UTF-16, though .NET programs often write that.
  return declared === undefined || /^(?:utf-?(?:8|16)|unicode)/i.test(declared) ? 'UTF-8' : declared;
}

function decodeAs(encoding: string, bytes: Uint8Array, fatal: boolean): string {
  const decoder = new TextDecoder(encoding, { fatal });
  // Without `stream`, some releases of Node read windows-1252 as Latin-1: https://github.com/nodejs/node/issues/56542
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function explainFailure(encoding: string, bytes: Uint8Array): Decoded {
  const text = decodeAs(encoding, bytes, false);
  if (bytes.subarray(0, 64).some((byte) => byte < 9) && !encoding.startsWith('UTF-16')) {
    return { text, fault: inputFault('input-format/binary', {}) };
  }
  const position = positionAt(text, encoding === 'UTF-8' ? firstUndecoded(text, bytes) : text.indexOf(REPLACEMENT));
  const message = /^\s*</.test(text) ? 'input-encoding/xml' : 'input-encoding';
  return { text, fault: inputFault(message, { expected: encoding }, position) };
}

/** Passes over each U+FFFD that the bytes really spell. */
function firstUndecoded(text: string, bytes: Uint8Array): number {
  const encoder = new TextEncoder();
  let byte = bytes[0] === 0xef && bytes[1] === 0xbb ? 3 : 0;
  let from = 0;
  for (let at = text.indexOf(REPLACEMENT); at >= 0; at = text.indexOf(REPLACEMENT, at + 1)) {
    byte += encoder.encode(text.slice(from, at)).length;
    if (bytes[byte] !== 0xef || bytes[byte + 1] !== 0xbf || bytes[byte + 2] !== 0xbd) return at;
    from = at;
  }
  return 0;
}
