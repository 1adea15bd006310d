import { expect, test } from 'vitest';
import { parseExpression } from './parse-expression.js';

test.each([
  ['text.`div`.exists()', ['call', 'exists', ['child', 'div', ['child', 'text']]]],
  ["text.div = 'a.div'", ['operator', '=', ['child', 'div', ['child', 'text']], ['value', 'a.div']]],
  [String.raw`'a\'\u0041\n'`, ['value', "a'A\n"]],
  ['-1 < 1.50', ['operator', '<', ['value', -1], ['term', '1.50']]],
  ['a.sort(b desc)', ['call', 'sort', ['child', 'a'], ['call', '-', ['child', 'b']]]],
  ['%`vs-x`', ['variable', 'vs-x']],
  ["value.trace('v').as(FHIR.string)", ['type', 'as', ['child', 'value'], 'FHIR.string']],
])('%s', (text, tree) => {
  expect(parseExpression(text)).toEqual({ text, tree });
});

test('marks what does not parse', () => {
  expect(parseExpression('a b')).toEqual({ text: 'a b', syntaxError: expect.stringContaining("'b'") });
});

test('finds an unknown escape, but not behind an escaped backslash', () => {
  expect(parseExpression(String.raw`matches('a\.b')`).unknownEscape).toBe(String.raw`\.`);
  expect(parseExpression(String.raw`matches('a\\.b')`).unknownEscape).toBeUndefined();
});
