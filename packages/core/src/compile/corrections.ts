import type { Correction } from '../model/definitions.js';
import { parseExpression } from './parse-expression.js';

/** A published expression that does not say what its invariant's text says. */
export interface StatedCorrection {
  /** Keys repeat across the specification and guides, so a correction is found by `published`. */
  key: string;
  published: string;
  corrected: string;
  reason: string;
  /** Under any other key, the same expression is some other rule, and right as it is. */
  isForKeyAlone?: true;
  isAdvisory?: true;
}

export function compileCorrections(corrections: readonly StatedCorrection[]): Correction[] {
  return corrections.map(({ key, published, corrected, isForKeyAlone, isAdvisory }) => {
    const expression = parseExpression(corrected);
    if (!expression.tree) throw new Error(`The correction of ${key} does not parse: ${expression.syntaxError}`);
    return { published, expression, ...(isForKeyAlone && { key }), ...(isAdvisory && { isAdvisory }) };
  });
}
