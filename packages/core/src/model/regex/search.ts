// Backtracks as Java does, but takes no fork twice at one place, which makes `(a+)+b` linear. Backreferences and
// lookarounds can still be slow, so the steps are counted too.
import { UnsupportedPattern } from './pattern.js';
import type { Instruction, Program } from './program.js';

const BASE_STEPS = 500_000;
const STEPS_PER_CHARACTER = 50;
const MAX_STEPS = 10_000_000;

/** Where each group starts and ends, from group 0, which is the whole match. */
export type Marks = readonly (number | undefined)[];

interface State {
  instruction: Instruction | undefined;
  at: number;
  marks: Marks;
}

/** The search of one text. Throws `UnsupportedPattern` once its steps are used up. */
export class Search {
  private stepsLeft: number;

  constructor(
    private readonly program: Program,
    private readonly text: string,
  ) {
    this.stepsLeft = Math.min(BASE_STEPS + text.length * STEPS_PER_CHARACTER, MAX_STEPS);
  }

  find(from: number): Marks | undefined {
    const taken = new Set<number>();
    for (let at = from; at <= this.text.length; at++) {
      const found = this.splitsPair(at)
        ? undefined
        : this.run({ instruction: this.program.start, at, marks: [] }, taken);
      if (found) return found.marks;
    }
    return undefined;
  }

  private splitsPair(at: number): boolean {
    return (this.text.codePointAt(at - 1) ?? 0) > 0xffff;
  }

  private run(start: State, taken = new Set<number>(), end?: number): State | undefined {
    const untried = [start];
    for (let state = untried.pop(); state; state = untried.pop()) {
      while (state.instruction && this.step(state, state.instruction, untried, taken)) {
        state.instruction = state.instruction.next;
      }
      if (!state.instruction && (end === undefined || state.at === end)) return state;
    }
    return undefined;
  }

  /** Whether this way goes on. */
  private step(state: State, instruction: Instruction, untried: State[], taken: Set<number>): boolean {
    if (--this.stepsLeft < 0) throw new UnsupportedPattern();
    const { at, marks } = state;
    switch (instruction.kind) {
      case 'test':
        instruction.regex.lastIndex = at;
        if (!instruction.regex.test(this.text)) return false;
        state.at = instruction.regex.lastIndex;
        return true;
      case 'fork': {
        const { forkCount, hasBackreference } = this.program;
        if (!hasBackreference && taken.size === taken.add(at * forkCount + instruction.number).size) return false;
        untried.push({ instruction: instruction.otherwise, at, marks });
        return true;
      }
      case 'mark':
        this.stepsLeft -= marks.length >> 3;
        state.marks = Object.assign(marks.slice(), { [instruction.slot]: at });
        return true;
      case 'atomic':
      case 'look': {
        const found = this.runInner(instruction, state);
        if (instruction.kind === 'look' && instruction.isNegated) return !found;
        if (found) state.marks = found.marks;
        if (found && instruction.kind === 'atomic') state.at = found.at;
        return found !== undefined;
      }
      case 'backreference': {
        const [start, end] = marks.slice(instruction.number * 2);
        if (start === undefined || end === undefined) return false;
        const [group, here] = [this.text.slice(start, end), this.text.slice(at, at + end - start)];
        this.stepsLeft -= group.length >> 3;
        state.at += group.length;
        return instruction.ignoresCase ? group.toLowerCase() === here.toLowerCase() : group === here;
      }
    }
  }

  private runInner(inner: Instruction & { kind: 'atomic' | 'look' }, { at, marks }: State): State | undefined {
    const instruction = inner.body;
    if (inner.kind === 'atomic' || inner.reach === undefined) return this.run({ instruction, at, marks });
    for (let from = at; from >= Math.max(0, at - inner.reach); from--) {
      const found = this.splitsPair(from) ? undefined : this.run({ instruction, at: from, marks }, undefined, at);
      if (found) return found;
    }
    return undefined;
  }
}
