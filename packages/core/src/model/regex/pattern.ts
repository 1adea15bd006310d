/** A regular expression, parsed. Flags are already worked into its parts. */
export type Pattern =
  /** JavaScript source that matches one character, or for an anchor none, in one way only. */
  | { kind: 'character' | 'anchor'; source: string }
  | { kind: 'sequence' | 'choice'; parts: Pattern[] }
  | { kind: 'repeat'; body: Pattern; min: number; max: number; isLazy: boolean }
  | { kind: 'group'; body: Pattern; number: number }
  | { kind: 'atomic'; body: Pattern }
  | { kind: 'look'; body: Pattern; isBehind: boolean; isNegated: boolean }
  | { kind: 'backreference'; number: number; ignoresCase: boolean };

/** The platform's compiler is given no longer a source than this. */
export const MAX_SOURCE_LENGTH = 4000;

/** Java refuses the pattern too. */
export class BrokenPattern extends Error {}

/** Java may well run the pattern. */
export class UnsupportedPattern extends Error {}
