// Java's sets of characters, each as JavaScript source that matches one character.
import { UnsupportedPattern } from './pattern.js';

export const ANY = '[^]';
const SPACE = String.raw`\t-\r `;

/** Each name has its ASCII members, and those under the flag `U`. */
const POSIX: Readonly<Record<string, [ascii: string, unicode?: string]>> = {
  Lower: ['a-z', String.raw`\p{Lowercase}`],
  Upper: ['A-Z', String.raw`\p{Uppercase}`],
  Alpha: ['a-zA-Z', String.raw`\p{Alphabetic}`],
  Digit: ['0-9', String.raw`\p{Nd}`],
  Alnum: ['a-zA-Z0-9', String.raw`\p{Alphabetic}\p{Nd}`],
  XDigit: ['0-9a-fA-F', String.raw`\p{Nd}\p{Hex_Digit}`],
  Punct: [String.raw`!-\/:-@\[-\x60{-~`, String.raw`\p{P}`],
  Graph: ['!-~', String.raw`\p{L}\p{M}\p{N}\p{P}\p{S}\p{Cf}\p{Co}`],
  Print: [' -~', String.raw`\p{L}\p{M}\p{N}\p{P}\p{S}\p{Cf}\p{Co}\p{Zs}`],
  Blank: [String.raw` \t`, String.raw`\t\p{Zs}`],
  Cntrl: [String.raw`\x00-\x1f\x7f`, String.raw`\p{Cc}`],
  Space: [SPACE, String.raw`\p{White_Space}`],
  ASCII: [String.raw`\x00-\x7f`],
};

const SHORTHANDS: typeof POSIX = {
  d: ['0-9', String.raw`\p{Nd}`],
  s: [SPACE, String.raw`\p{White_Space}`],
  w: [String.raw`\w`, String.raw`\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}`],
  h: [String.raw`\t\u180e\p{Zs}`],
  v: [String.raw`\n-\r\x85\u2028\u2029`],
};

/** `\d`, `\S` and their like. Nothing for any other letter. */
export function shorthand(letter: string, flags: string): string | undefined {
  const members = membersOf(SHORTHANDS, letter.toLowerCase(), flags);
  return members && `[${letter < 'a' ? '^' : ''}${members}]`;
}

/** What stands between the braces of `\p{…}`. */
export function property(written: string, flags: string): string {
  const isCased = flags.includes('i') && /^(Is)?(L[ult]|Lower(case)?|Upper(case)?)$/.test(written);
  const name = isCased ? (/^(Lower|Upper)$/.test(written) ? 'Alpha' : 'LC') : written;
  const bare = name.replace(/^(Is|sc=|script=|gc=|general_category=)/, '');
  const members = membersOf(POSIX, bare, bare === name ? flags : 'U');
  if (members) return `[${members}]`;
  const capitalised = bare.toLowerCase().replace(/(?<=^|_)[a-z]/g, (letter) => letter.toUpperCase());
  const known = [bare, capitalised, `Script=${capitalised}`].find(isJavaScriptProperty);
  if (known === undefined) throw new UnsupportedPattern();
  return `[\\p{${known}}]`;
}

function membersOf(table: typeof POSIX, name: string, flags: string): string | undefined {
  const [ascii, unicode = ascii] = (Object.hasOwn(table, name) && table[name]) || [];
  return flags.includes('U') ? unicode : ascii;
}

function isJavaScriptProperty(name: string): boolean {
  try {
    return Boolean(new RegExp(`\\p{${name}}`, 'u'));
  } catch {
    return false;
  }
}

/** A range that is wider than this holds whole alphabets, with both their cases. */
const MAX_FOLDED = 0x600;

/** Under `i` alone, Java ignores the case of ASCII letters only. */
export function range(first: number, last: number, flags: string): string {
  let members = first === last ? escaped(first) : `${escaped(first)}-${escaped(last)}`;
  const lastFolded = flags.includes('i') ? Math.min(last, /u/i.test(flags) ? first + MAX_FOLDED : 0x7f) : -1;
  for (let code = first; code <= lastFolded; code++) {
    const character = String.fromCodePoint(code);
    for (const other of [character.toLowerCase(), character.toUpperCase()]) {
      if (other !== character && other.length === character.length) members += other;
    }
  }
  return `[${members}]`;
}

function escaped(code: number): string {
  return `\\u{${code.toString(16)}}`;
}

function isPlain(set: string): boolean {
  return set.startsWith('[') && !set.startsWith('[^');
}

// A lookahead is never tried a second way, so sets that overlap cost no backtracking.
export function union(sets: string[]): string {
  if (sets.every(isPlain)) return `[${sets.map((set) => set.slice(1, -1)).join('')}]`;
  return `(?:(?=${sets.join('|')})${ANY})`;
}

export function intersection(one: string, other: string): string {
  return `(?:(?=${one})${other})`;
}

export function complement(set: string): string {
  return isPlain(set) ? `[^${set.slice(1)}` : `(?:(?!${set})${ANY})`;
}
