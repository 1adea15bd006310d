import { skipSpace } from '../characters.js';
import { isOddNumber } from '../number-texts.js';
import { Char, isEscaped, literalEnd, startsNumber } from './cursor.js';

/** What a hop from colon to colon shows of valid JSON. It errs only towards asking for a closer look. */
export interface Survey {
  /** At least the number of keys. If the parsed value has as many, no key is repeated. */
  keys: number;
  /** False when every number is written as `String(number)` writes it. */
  mayHaveOddNumbers: boolean;
}

export function survey(text: string): Survey {
  let keys = 0;
  let mayHaveOddNumbers = false;
  for (let colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
    let before = colon - 1;
    while (text.charCodeAt(before) <= Char.Space) before--;
    if (text.charCodeAt(before) !== Char.Quote || isEscaped(text, before)) continue;
    keys++;
    mayHaveOddNumbers ||= mayBeOddNumber(text, skipSpace(text, colon + 1));
  }
  return { keys, mayHaveOddNumbers };
}

function mayBeOddNumber(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  if (startsNumber(code)) return isOddNumber(text.slice(at, literalEnd(text, at)));
  if (code !== Char.OpenBracket) return false;
  const first = text.charCodeAt(skipSpace(text, at + 1));
  return startsNumber(first) || first === Char.LetterN;
}
