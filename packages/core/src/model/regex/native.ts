// The platform's engine is the fastest, but cannot be stopped. It gets only what is certain to end soon.
import { START } from './parse.js';
import { MAX_SOURCE_LENGTH, type Pattern } from './pattern.js';

const MAX_STEPS = 1_000_000;

/** The length of text up to which trying every way to match takes few steps. -1 if there is no such length. */
export function harmlessLength(pattern: Pattern): number {
  let harmless = -1;
  if (nativeSource(pattern).length > MAX_SOURCE_LENGTH) return harmless;
  for (let length = 4; length <= MAX_STEPS; length *= 2) {
    const starts = isAnchored(pattern) ? 1 : length + 1;
    if (!(starts * costOf(pattern, length).steps <= MAX_STEPS)) break;
    harmless = length;
  }
  return harmless;
}

function isAnchored(pattern: Pattern | undefined): boolean {
  if (pattern?.kind === 'choice') return pattern.parts.every(isAnchored);
  if (pattern?.kind === 'sequence') return isAnchored(pattern.parts[0]);
  return pattern?.kind === 'anchor' && pattern.source === START;
}

/** At most how many ways a part has to match at one place, and how many steps it takes to try them all. */
interface Cost {
  ways: number;
  steps: number;
}

function costOf(pattern: Pattern, length: number): Cost {
  switch (pattern.kind) {
    case 'character':
    case 'anchor':
      return { ways: 1, steps: 1 };
    case 'sequence':
      return pattern.parts
        .map((part) => costOf(part, length))
        .reduce((a, b) => ({ ways: a.ways * b.ways, steps: a.steps + a.ways * b.steps }), { ways: 1, steps: 1 });
    case 'choice':
      return pattern.parts
        .map((part) => costOf(part, length))
        .reduce((a, b) => ({ ways: a.ways + b.ways, steps: a.steps + b.steps }));
    case 'repeat': {
      const { ways, steps } = costOf(pattern.body, length);
      const rounds = Math.min(pattern.max, pattern.min + length);
      const paths = ways ** rounds;
      return { ways: paths * (rounds - pattern.min + 1), steps: paths * (rounds + 1) * steps };
    }
    case 'group':
      return costOf(pattern.body, length);
    case 'look': {
      // A lookbehind is matched backwards, for which this count does not hold.
      const { ways, steps } = costOf(pattern.body, length);
      return { ways: 1, steps: pattern.isBehind ? ways * steps : steps };
    }
    default:
      // JavaScript has no atomic groups, and its backreferences mean something else.
      return { ways: Infinity, steps: Infinity };
  }
}

/** Means the same only for a pattern that has a harmless length. */
export function nativeSource(pattern: Pattern): string {
  switch (pattern.kind) {
    case 'character':
    case 'anchor':
      return pattern.source;
    case 'sequence':
      return pattern.parts.map(nativeSource).join('');
    case 'choice':
      return `(?:${pattern.parts.map(nativeSource).join('|')})`;
    case 'repeat':
      return `(?:${nativeSource(pattern.body)}){${pattern.min},${pattern.max > MAX_STEPS * 2 ? '' : pattern.max}}`;
    case 'look':
      return `(?${pattern.isBehind ? '<' : ''}${pattern.isNegated ? '!' : '='}${nativeSource(pattern.body)})`;
    default:
      return pattern.kind === 'group' ? nativeSource(pattern.body) : '';
  }
}
