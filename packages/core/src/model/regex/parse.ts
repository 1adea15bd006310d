// https://docs.oracle.com/en/java/javase/17/docs/api/java.base/java/util/regex/Pattern.html
import { ANY, complement, intersection, property, range, shorthand, union } from './characters.js';
import { BrokenPattern, MAX_SOURCE_LENGTH, UnsupportedPattern, type Pattern } from './pattern.js';

export const START = '(?<![^])';
export const END = '(?![^])';
const CONTROLS: Readonly<Record<string, number>> = { t: 9, n: 10, f: 12, r: 13, a: 7, e: 27 };
/** Of groups, classes and intersections. The platform's compiler recurses on them, and aborts when its stack ends. */
const MAX_DEPTH = 40;

/** Reads one pattern in Java's dialect. */
export class PatternParser {
  readonly groupNames = new Map<string, number>();
  groupCount = 0;
  private rest: string;
  private depth = 0;

  constructor(
    text: string,
    private flags: string,
  ) {
    this.rest = text.replace(/\\Q([^]*?)(?:\\E|$)|\\[^]/g, (escape, quoted?: string) =>
      quoted === undefined ? escape : quoted.replace(/[^]/gu, (one) => `\\x{${codeOf(one).toString(16)}}`),
    );
  }

  parse(): Pattern {
    const pattern = this.choice();
    if (this.rest !== '') throw new BrokenPattern();
    return pattern;
  }

  private take(token: RegExp): RegExpExecArray | null {
    const match = token.exec(this.rest);
    if (match) this.rest = this.rest.slice(match[0].length);
    return match;
  }

  /** As `take`, after the white space and comments that the flag `x` allows. */
  private next(token: RegExp): RegExpExecArray | null {
    while (this.flags.includes('x') && this.take(/^(?:[\t-\r ]+|#.*)/));
    return this.take(token);
  }

  private expect(token: RegExp): string {
    const match = this.next(token);
    if (!match) throw new BrokenPattern();
    return match[0];
  }

  private nested<Part>(read: () => Part): Part {
    if (++this.depth > MAX_DEPTH) throw new UnsupportedPattern();
    const part = read();
    this.depth--;
    return part;
  }

  private choice(): Pattern {
    const options: Pattern[] = [];
    do {
      const parts: Pattern[] = [];
      while (!this.next(/^(?=[|)]|$)/)) parts.push(this.repeated(this.atom()));
      options.push({ kind: 'sequence', parts });
    } while (this.take(/^\|/));
    return { kind: 'choice', parts: options };
  }

  private repeated(body: Pattern): Pattern {
    const match = this.next(/^(?:([*+?])|\{(\d+)(,(\d*))?\})([?+]?)/);
    if (!match) return body;
    const [, sign, least, comma, most, manner] = match;
    const min = sign ? Number(sign === '+') : Number(least);
    const max = sign === '?' ? 1 : sign || comma ? Number(most || Infinity) : min;
    if (max < min) throw new BrokenPattern();
    const repeat: Pattern = { kind: 'repeat', body, min, max, isLazy: manner === '?' };
    return manner === '+' ? { kind: 'atomic', body: repeat } : repeat;
  }

  private atom(): Pattern {
    if (this.take(/^\(/)) return this.nested(() => this.group());
    // Java lets a count follow another, and repeats nothing by it.
    if (/^\{\d/.test(this.rest)) return { kind: 'sequence', parts: [] };
    if (this.take(/^[*+?{]/)) throw new BrokenPattern();
    if (this.take(/^\\R/)) return new PatternParser(String.raw`\r\n|\v`, '').parse();
    const anchor = this.take(/^(?:[$^]|\\[AbBzZ])/);
    if (anchor) return { kind: 'anchor', source: anchorSource(anchor[0], this.flags) };
    const reference = this.take(this.groupCount > 9 ? /^\\(?:([1-9]\d?)|k<(\w+)>)/ : /^\\(?:([1-9])|k<(\w+)>)/);
    if (reference) {
      const number = reference[2] === undefined ? Number(reference[1]) : this.groupNames.get(reference[2]);
      if (number === undefined) throw new BrokenPattern();
      return { kind: 'backreference', number, ignoresCase: this.flags.includes('i') };
    }
    if (this.take(/^\./)) {
      return { kind: 'character', source: this.flags.includes('s') ? ANY : complement(lineEnd(this.flags)) };
    }
    return { kind: 'character', source: this.set() ?? this.range(false) };
  }

  private group(): Pattern {
    const outerFlags = this.flags;
    const [, on, off = '', ending] = this.take(/^\?([idmsuxU]*)(?:-([idmsuxU]*))?([:)])/) ?? [];
    if (ending) this.flags = [...`${this.flags}${on}`].filter((flag) => !off.includes(flag)).join('');
    // Such flags hold to the end of the group around them.
    if (ending === ')') return { kind: 'sequence', parts: [] };
    const [, sign, name] = (!ending && this.take(/^\?(?:(>|<?[=!])|<([a-zA-Z][a-zA-Z0-9]*)>)/)) || [];
    const number = ending || sign ? 0 : ++this.groupCount;
    if (name) this.groupNames.set(name, number);
    const body = this.choice();
    this.expect(/^\)/);
    this.flags = outerFlags;
    if (sign === '>') return { kind: 'atomic', body };
    if (sign) return { kind: 'look', body, isBehind: sign.startsWith('<'), isNegated: sign.endsWith('!') };
    return ending ? body : { kind: 'group', body, number };
  }

  /** A class in brackets, or an escape that stands for one. */
  private set(): string | undefined {
    if (this.next(/^\[/)) return this.nested(() => this.brackets());
    const [, letter] = this.take(/^\\([dhsvw])/i) ?? [];
    if (letter) return shorthand(letter, this.flags);
    const [, sign, long, short] = this.take(/^\\([pP])(?:\{([\w= ]+)\}|(\w))/) ?? [];
    const members = sign && property(long ?? short ?? '', this.flags);
    return members && sign === 'P' ? complement(members) : members;
  }

  private brackets(): string {
    const isNegated = this.take(/^\^/);
    const sides: string[][] = [[]];
    // A closing bracket that comes first is a member.
    do {
      if (this.next(/^&&/)) sides.push([]);
      else sides.at(-1)?.push(this.set() ?? this.range(true));
    } while (!this.next(/^\]/));
    const sets = sides.filter((members) => members.length > 0).map(union);
    if (sets.length === 0) throw new BrokenPattern();
    if (sets.length > MAX_DEPTH || sets.join('').length > MAX_SOURCE_LENGTH) throw new UnsupportedPattern();
    const set = sets.reduce(intersection);
    return isNegated ? complement(set) : set;
  }

  private range(isInBrackets: boolean): string {
    const first = this.character();
    const last = isInBrackets && this.next(/^-(?![[\]])/) ? this.character() : first;
    if (last < first) throw new BrokenPattern();
    return range(first, last, this.flags);
  }

  private character(): number {
    if (!this.next(/^\\/)) return codeOf(this.expect(/^[^]/u));
    const pair = this.take(/^u(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})/i);
    if (pair) return codeOf(String.fromCharCode(...pair.slice(1).map((half) => parseInt(half, 16))));
    const hex = this.take(/^(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|x\{(?:10|[\da-fA-F])?[\da-fA-F]{1,4}\})/);
    if (hex) return parseInt(hex[0].replace(/^[xu]\{?/, ''), 16);
    const octal = this.take(/^0[0-3]?[0-7]{1,2}/);
    if (octal) return parseInt(octal[0], 8);
    if (this.take(/^c/)) return codeOf(this.expect(/^[^]/)) ^ 64;
    if (this.take(/^[GNX]/)) throw new UnsupportedPattern();
    const [escaped] = this.take(/^(?:[tnfrae]|[^a-zA-Z\d])/u) ?? [];
    if (escaped === undefined) throw new BrokenPattern();
    return CONTROLS[escaped] ?? codeOf(escaped);
  }
}

function codeOf(character: string): number {
  return character.codePointAt(0) ?? 0;
}

function lineEnd(flags: string): string {
  return flags.includes('d') ? String.raw`[\n]` : String.raw`[\n\r\x85\u2028\u2029]`;
}

function anchorSource(anchor: string, flags: string): string {
  if (anchor === '\\A') return START;
  if (anchor === '\\z') return END;
  if (anchor === '\\b' || anchor === '\\B') {
    const word = String.raw`[\p{L}\p{Nd}_]`;
    return `(?${anchor === '\\b' ? '=' : '!'}(?<=${word})(?!${word})|(?<!${word})${word})`;
  }
  const end = lineEnd(flags);
  const [pair, outsidePair] = flags.includes('d') ? [end, ''] : [String.raw`\r\n`, String.raw`(?!(?<=\r)\n)`];
  const isByLine = flags.includes('m') && anchor !== '\\Z';
  if (anchor === '^') return isByLine ? `(?<=${START}|${end})${outsidePair}(?=${ANY})` : START;
  return outsidePair + (isByLine ? `(?=${end}|${END})` : `(?=(?:${pair}|${end})?${END})`);
}
