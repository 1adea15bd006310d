import { UnsupportedPattern, type Pattern } from './pattern.js';

/** Each goes on at `next`, if it goes on. A match ends where there is none. */
export type Instruction = { next: Instruction | undefined } & (
  | { kind: 'test'; regex: RegExp }
  | { kind: 'fork'; otherwise: Instruction | undefined; number: number }
  | { kind: 'mark'; slot: number }
  | { kind: 'atomic'; body: Instruction | undefined }
  | { kind: 'look'; body: Instruction | undefined; reach: number | undefined; isNegated: boolean }
  | { kind: 'backreference'; number: number; ignoresCase: boolean }
);

const MAX_SIZE = 100_000;

/** A pattern as instructions, with its counted repeats written out. */
export class Program {
  readonly start: Instruction | undefined;
  forkCount = 0;
  hasBackreference = false;
  private size = 0;
  private readonly regexes = new Map<string, RegExp>();

  constructor(pattern: Pattern) {
    this.start = this.compile({ kind: 'group', body: pattern, number: 0 }, undefined);
  }

  private compile(pattern: Pattern, next: Instruction | undefined): Instruction | undefined {
    if (++this.size > MAX_SIZE) throw new UnsupportedPattern();
    switch (pattern.kind) {
      case 'character':
      case 'anchor': {
        const regex = this.regexes.get(pattern.source) ?? new RegExp(pattern.source, 'uy');
        this.regexes.set(pattern.source, regex);
        return { kind: 'test', regex, next };
      }
      case 'sequence':
        return pattern.parts.reduceRight((rest, part) => this.compile(part, rest), next);
      case 'choice':
        return pattern.parts.map((part) => this.compile(part, next)).reduceRight((rest, one) => this.fork(one, rest));
      case 'repeat':
        return this.repeat(pattern, next);
      case 'group': {
        const slot = pattern.number * 2;
        return { kind: 'mark', slot, next: this.compile(pattern.body, { kind: 'mark', slot: slot + 1, next }) };
      }
      case 'atomic':
        return { kind: 'atomic', body: this.compile(pattern.body, undefined), next };
      case 'look': {
        const reach = pattern.isBehind ? widthOf(pattern.body) : undefined;
        return { kind: 'look', body: this.compile(pattern.body, undefined), reach, isNegated: pattern.isNegated, next };
      }
      case 'backreference':
        this.hasBackreference = true;
        return { ...pattern, next };
    }
  }

  private repeat(
    { body, min, max, isLazy }: Pattern & { kind: 'repeat' },
    next: Instruction | undefined,
  ): Instruction | undefined {
    let rest = next;
    for (let optional = max === Infinity ? 1 : max - min; optional > 0; optional--) {
      const fork = this.fork(next, next);
      fork[isLazy ? 'otherwise' : 'next'] = this.compile(body, max === Infinity ? fork : rest);
      rest = fork;
    }
    for (let required = min; required > 0; required--) rest = this.compile(body, rest);
    return rest;
  }

  private fork(next: Instruction | undefined, otherwise: Instruction | undefined): Instruction & { kind: 'fork' } {
    return { kind: 'fork', next, otherwise, number: this.forkCount++ };
  }
}

/** At most how many UTF-16 units it matches. */
function widthOf(pattern: Pattern): number {
  if ('parts' in pattern) return pattern.parts.reduce((sum, part) => sum + widthOf(part), 0);
  if (pattern.kind === 'repeat') return pattern.max * widthOf(pattern.body) || 0;
  return 'body' in pattern ? widthOf(pattern.body) : pattern.kind === 'backreference' ? Infinity : 2;
}
