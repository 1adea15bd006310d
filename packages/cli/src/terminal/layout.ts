import { printable } from '@fhir-realms/core/node';
import { painter, type Paint } from './colour.js';
import { screenOf } from './screen.js';
import { wrap } from './words.js';

const USUAL_WIDTH = 120;
const NARROWEST = 40;

/** How to lay out text that is read by people, even from a pipe. */
export class Layout {
  /** It also makes the text printable. */
  readonly paint: Paint;
  private readonly width: number;

  constructor(output?: string) {
    const { colour, width } = screenOf(output);
    const paint = painter(colour);
    this.paint = (style, text) => text && paint(style, printable(text));
    this.width = Math.min(width, USUAL_WIDTH);
  }

  /** The lines of a text that starts in a given column. */
  wrap(text: string, column = 0): string[] {
    return wrap(printable(text), Math.max(NARROWEST, this.width - column));
  }

  /** Labels in one column, and their texts in the next. A row without text is left out. */
  table(rows: readonly (readonly [label: string, text: string | false | undefined])[]): string[] {
    const filled = rows.filter(([, text]) => text);
    const column = Math.max(...filled.map(([label]) => label.length)) + 4;
    return filled.flatMap(([label, text]) =>
      this.wrap(String(text), column).map((line, index) => {
        const start = index === 0 ? label : '';
        return `  ${this.paint('dim', start)}${' '.repeat(column - 2 - start.length)}${line}`;
      }),
    );
  }
}
