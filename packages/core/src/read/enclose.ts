import type { Position } from '../issues/finding.js';
import type { Enclosed } from './envelope.js';

/** A part of a body that starts at `origin`, with `added` characters put in after the name of its first tag. */
export function enclose(text: string, origin: Position, added = 0): Enclosed {
  return {
    text,
    place: ({ line, column }) => ({
      line: origin.line + line - 1,
      column: line > 1 ? column : origin.column + Math.max(column - 1 - added, 0),
    }),
  };
}
