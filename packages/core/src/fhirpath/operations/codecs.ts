// The formats of `encode`, `decode`, `escape` and `unescape`.
import { Failure } from '../stop.js';

interface Codec {
  write(text: string): string;
  /** Nothing for a text that is not in the format. */
  read(text: string): string | undefined;
}

type Codecs = ReadonlyMap<string, Codec>;

export function codecOf(codecs: Codecs, format: string | undefined): Codec | undefined {
  if (format !== undefined && !codecs.has(format)) throw new Failure();
  return codecs.get(format ?? '');
}

const base64: Codec = {
  write: (text) =>
    btoa(
      bytesOf(text)
        .map((byte) => String.fromCharCode(byte))
        .join(''),
    ),
  read: (text) => {
    try {
      return textOf([...atob(text)].map((character) => character.charCodeAt(0)));
    } catch {
      return undefined;
    }
  },
};

export const ENCODINGS: Codecs = new Map(
  Object.entries<Codec>({
    base64,
    urlbase64: {
      write: (text) => base64.write(text).replaceAll('+', '-').replaceAll('/', '_'),
      read: (text) => base64.read(text.replaceAll('-', '+').replaceAll('_', '/')),
    },
    hex: {
      write: (text) =>
        bytesOf(text)
          .map((byte) => byte.toString(16).padStart(2, '0'))
          .join(''),
      read: (text) =>
        text.length % 2 > 0 || /[^\da-f]/i.test(text)
          ? undefined
          : textOf((text.match(/../g) ?? []).map((pair) => parseInt(pair, 16))),
    },
  }),
);

const ENTITIES = Object.entries({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' });

export const ESCAPES: Codecs = new Map(
  Object.entries<Codec>({
    html: {
      write: (text) => ENTITIES.reduce((result, [character, entity]) => result.replaceAll(character, entity), text),
      read: (text) => text.replace(/&(?:#(\d{1,6}|x[\da-f]{1,5})|[a-z]+);/gi, readEntity),
    },
    json: {
      write: (text) => JSON.stringify(text).slice(1, -1),
      read: (text) =>
        text.replace(/\\(?:u[\da-fA-F]{4}|["\\/bfnrt])/g, (escape) => JSON.parse(`"${escape}"`) as string),
    },
  }),
);

function readEntity(entity: string, code?: string): string {
  if (code) return String.fromCodePoint(Number(`0${code}`));
  return entity === '&apos;' ? "'" : (ENTITIES.find(([, known]) => known === entity)?.[0] ?? entity);
}

function bytesOf(text: string): number[] {
  return [...new TextEncoder().encode(text)];
}

function textOf(bytes: number[]): string {
  return new TextDecoder().decode(Uint8Array.from(bytes));
}
