import { wantsColour } from './colour.js';
import { isStdout } from './output.js';

const WIDEST = 120;

/** What the place that text goes to can show. */
export function screenOf(output: string | undefined): { colour: boolean; width: number } {
  const isToStdout = isStdout(output);
  const columns = isToStdout && process.stdout.isTTY ? process.stdout.columns : 0;
  return {
    colour: isToStdout && wantsColour(),
    // In a file or a pipe a message stays on one line, where grep can find it.
    width: columns > 0 ? Math.min(columns, WIDEST) : Infinity,
  };
}
