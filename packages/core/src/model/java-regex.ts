// Profiles are written for HL7's validator, so their patterns are in Java's dialect:
// https://docs.oracle.com/en/java/javase/17/docs/api/java.base/java/util/regex/Pattern.html

const SPACE = String.raw`\t-\r `;
const HORIZONTAL_SPACE = String.raw`\t\u180e\p{Zs}`;
const LINE_END = String.raw`[\n\r\x85\u2028\u2029]`;
const END = String.raw`(?=(?:\r\n|${LINE_END})?(?![^]))`;

/** What goes between the brackets of a class. Unlike JavaScript's `\s`, Java's is ASCII only. */
const CLASSES = new Map([
  ['\\s', SPACE],
  ['\\S', String.raw`\0-\x08\x0e-\x1f!-\u{10ffff}`],
  ['\\h', HORIZONTAL_SPACE],
  ['\\v', String.raw`\n-\r\x85\u2028\u2029`],
  ['\\p{Lower}', 'a-z'],
  ['\\p{Upper}', 'A-Z'],
  ['\\p{Alpha}', 'a-zA-Z'],
  ['\\p{Digit}', '0-9'],
  ['\\p{Alnum}', 'a-zA-Z0-9'],
  ['\\p{XDigit}', '0-9a-fA-F'],
  ['\\p{Punct}', String.raw`!-\/:-@\[-\x60{-~`],
  ['\\p{Graph}', '!-~'],
  ['\\p{Print}', ' -~'],
  ['\\p{Blank}', String.raw` \t`],
  ['\\p{Space}', SPACE],
  ['\\p{ASCII}', String.raw`\0-\x7f`],
]);

const ANCHORS = new Map([
  ['\\A', '(?<![^])'],
  ['\\z', '(?![^])'],
  ['\\Z', END],
]);

const TOKEN = /\\Q[^]*?(?:\\E|$)|\\[pP]\{[^}]*\}|\\[pP]\w|\\x\{\w+\}|\\[^]|\{\d+(?:,\d*)?\}|\[\^?|&&|[^]/gu;

/** Nothing if the pattern is broken, or uses what JavaScript lacks: possessive quantifiers, atomic groups, `&&`. */
export function fromJavaRegex(pattern: string, givenFlags: string, isWhole = false): RegExp | undefined {
  const [prefix = '', inlineFlags = ''] = /^\(\?([imsu]+)\)/.exec(pattern) ?? [];
  const flags = [...new Set(`${givenFlags}${inlineFlags}u`)].join('');
  let source = '';
  let depth = 0;
  let previous = '';
  for (const token of pattern.slice(prefix.length).match(TOKEN) ?? []) {
    if (depth > 0 && (token === '&&' || token === '[^')) return undefined;
    if (token.startsWith('[')) source += depth++ === 0 ? token : '';
    else if (token === ']' && depth > 0 && !previous.startsWith('[')) source += --depth === 0 ? token : '';
    else source += depth > 0 ? insideClass(token, previous) : outsideClass(token, flags);
    previous = token;
  }
  try {
    return new RegExp(isWhole ? `(?<![^])(?:${source})(?![^])` : source, flags);
  } catch {
    return undefined;
  }
}

function insideClass(token: string, previous: string): string {
  // After a class such as `\w`, a hyphen is itself.
  if (token === '-' && /^\\[dDwWsShvpP]/.test(previous)) return literal(token);
  return CLASSES.get(token) ?? translate(token);
}

function outsideClass(token: string, flags: string): string {
  if (token === '$' && !flags.includes('m')) return END;
  if (token === '}') return literal(token);
  const members = CLASSES.get(token);
  return members ? `[${members}]` : (ANCHORS.get(token) ?? translate(token));
}

function translate(token: string): string {
  if (token === ']') return literal(token);
  if (token.startsWith('\\Q')) return literal(token.slice(2).replace(/\\E$/, ''));
  if (token.startsWith('\\x{')) return `\\u${token.slice(2)}`;
  if (/^\\[^a-zA-Z0-9]/.test(token)) return literal(token.slice(1));
  const [, letter, name] = /^\\([pP])\{?(?:Is)?([^}]+)/.exec(token) ?? [];
  if (name === undefined) return token;
  const isScript = token.includes('{Is') && name.length > 2 && !/^(Alphabetic|Letter|Lowercase|Uppercase)$/.test(name);
  return `\\${letter}{${isScript ? 'Script=' : ''}${name}}`;
}

function literal(text: string): string {
  return text.replace(/[^]/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);
}
