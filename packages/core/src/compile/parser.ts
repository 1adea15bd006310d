import type { ExpressionParser } from '../definitions/element.js';
import type { Expression } from '../model/expression.js';
import { parseExpression } from './parse-expression.js';

/** Parses each text once: snapshots restate the same few invariants many times. */
export function rememberingParser(): ExpressionParser {
  const parsed = new Map<string, Expression>();
  return (text) => {
    let expression = parsed.get(text);
    if (!expression) parsed.set(text, (expression = parseExpression(text)));
    return expression;
  };
}

/** For shapes whose expressions will not be evaluated as they are. */
export const leaveUnparsed: ExpressionParser = (text) => ({ text });
