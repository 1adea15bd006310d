import type { Position } from '../issues/finding.js';

/** Turns offsets in a text into lines and columns. Offsets that come in rising order cost one pass in all. */
export class Lines {
  private readonly lineBreak: string;
  private line = 1;
  private start = 0;
  private end: number;

  constructor(private readonly text: string) {
    const firstFeed = text.indexOf('\n');
    this.lineBreak = firstFeed < 0 ? '\r' : '\n';
    this.end = firstFeed < 0 ? text.indexOf('\r') : firstFeed;
  }

  positionAt(offset: number): Position {
    const { text, lineBreak } = this;
    while (offset < this.start) {
      this.end = this.start - 1;
      this.start = this.end === 0 ? 0 : text.lastIndexOf(lineBreak, this.end - 1) + 1;
      this.line--;
    }
    while (this.end >= 0 && this.end < offset) {
      this.start = this.end + 1;
      this.end = text.indexOf(lineBreak, this.start);
      this.line++;
    }
    return { line: this.line, column: offset - this.start + 1 };
  }
}

export function positionAt(text: string, offset: number): Position {
  return new Lines(text).positionAt(offset);
}

/** The positions of offsets that come in any order. */
export function positionsAt(text: string, offsets: readonly number[]): Position[] {
  const lines = new Lines(text);
  // Going back and forth over the lines costs less than a sort, unless there are many.
  if (offsets.length <= 8) return offsets.map((offset) => lines.positionAt(offset));
  const positions = new Array<Position>(offsets.length);
  const indexes = offsets.map((_, index) => index).sort((one, other) => (offsets[one] ?? 0) - (offsets[other] ?? 0));
  for (const index of indexes) positions[index] = lines.positionAt(offsets[index] ?? 0);
  return positions;
}
