// Profiles are written for HL7's validator, so their patterns are in Java's dialect. They are untrusted too.
import { harmlessLength, nativeSource } from './regex/native.js';
import { END, PatternParser, START } from './regex/parse.js';
import { BrokenPattern, UnsupportedPattern, type Pattern } from './regex/pattern.js';
import { Program } from './regex/program.js';
import { Search, type Marks } from './regex/search.js';

/** Each answer comes within a bounded number of steps, and is undefined where those were not enough. */
export interface JavaRegex {
  test(text: string): boolean | undefined;
  /** Replaces every match. The substitute may name groups, as `$1` or `${name}`. */
  replace(text: string, substitute: string): string | undefined;
}

const MAX_PATTERN_LENGTH = 20_000;
const NO_ANSWERS: JavaRegex = { test: () => undefined, replace: () => undefined };

/** Nothing if the pattern is broken. The flags are Java's inline ones. */
export function fromJavaRegex(text: string, flags: string, isWhole = false): JavaRegex | undefined {
  if (text.length > MAX_PATTERN_LENGTH) return NO_ANSWERS;
  const parser = new PatternParser(text, flags);
  try {
    const pattern = parser.parse();
    return new Matcher(isWhole ? whole(pattern) : pattern, parser.groupNames, parser.groupCount);
  } catch (error) {
    if (error instanceof BrokenPattern) return undefined;
    if (error instanceof UnsupportedPattern) return NO_ANSWERS;
    throw error;
  }
}

function whole(pattern: Pattern): Pattern {
  return { kind: 'sequence', parts: [{ kind: 'anchor', source: START }, pattern, { kind: 'anchor', source: END }] };
}

class Matcher implements JavaRegex {
  private readonly harmlessLength: number;
  private native: RegExp | undefined;
  private program: Program | undefined;

  constructor(
    private readonly pattern: Pattern,
    private readonly groupNames: ReadonlyMap<string, number>,
    private readonly groupCount: number,
  ) {
    this.harmlessLength = harmlessLength(pattern);
  }

  test(text: string): boolean | undefined {
    if (text.length > this.harmlessLength) return this.search(text, (search) => search.find(0) !== undefined);
    return attempt(() => (this.native ??= new RegExp(nativeSource(this.pattern), 'u')).test(text));
  }

  replace(text: string, substitute: string): string | undefined {
    return this.search(text, (search) => {
      let result = '';
      let copied = 0;
      for (let marks = search.find(0); marks; marks = search.find(copied + Number(marks[0] === marks[1]))) {
        result += text.slice(copied, marks[0]) + this.fillIn(substitute, text, marks);
        copied = marks[1] ?? text.length;
      }
      return result + text.slice(copied);
    });
  }

  private fillIn(substitute: string, text: string, marks: Marks): string {
    const reference = this.groupCount > 9 ? /\\([^])|\$\{(\w+)\}|\$(\d\d?)/g : /\\([^])|\$\{(\w+)\}|\$(\d)/g;
    return substitute.replace(reference, (_, escaped?: string, name?: string, digits?: string) => {
      const slot = 2 * (this.groupNames.get(name ?? '') ?? Number(digits));
      return escaped ?? text.slice(marks[slot] ?? 0, marks[slot + 1] ?? 0);
    });
  }

  private search<Result>(text: string, use: (search: Search) => Result): Result | undefined {
    return attempt(() => use(new Search((this.program ??= new Program(this.pattern)), text)));
  }
}

function attempt<Result>(match: () => Result): Result | undefined {
  try {
    return match();
  } catch (error) {
    // The platform refuses a source that is too large as if its syntax were wrong.
    if (error instanceof UnsupportedPattern || error instanceof SyntaxError) return undefined;
    throw error;
  }
}
