import type { Finding } from '../../issues/finding.js';
import { codePointName } from '../characters.js';
import { JSON_NUMBER } from '../number-texts.js';
import { positionAt } from '../position.js';
import { inputFault } from '../refusal.js';

/** What the grammar allows next. */
type Expected = 'value' | 'key' | ':' | 'separator';

const SPACE = /[ \t\r\n]*/y;
const WORD = /[^\s,:[\]{}"/]+/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
// eslint-disable-next-line no-control-regex -- these are what JSON forbids in a string
const STRING_STOP = /["\\\x00-\x1f]/g;

/**
 * Why `JSON.parse` refused a text. Its own messages differ between engines, often lack the place, and never name the
 * habit behind the fault. https://www.rfc-editor.org/rfc/rfc8259#section-2
 */
export function explainSyntax(text: string): Finding {
  const closers: string[] = [];
  let expected: Expected = 'value';
  let comma = -1;
  for (let at = endOf(SPACE, text, 0); at < text.length; at = endOf(SPACE, text, at)) {
    const char = text.charAt(at);
    const closer = closers.at(-1);
    const lastComma = comma;
    comma = -1;
    if (char === closer && lastComma >= 0) {
      return inputFault('json-syntax/trailing-comma', {}, positionAt(text, lastComma));
    } else if (char === closer && (expected === 'separator' || expected === (closer === '}' ? 'key' : 'value'))) {
      closers.pop();
      expected = 'separator';
      at++;
    } else if (char === ',' && expected === 'separator' && closer) {
      expected = closer === '}' ? 'key' : 'value';
      comma = at++;
    } else if (char === ':' && expected === ':') {
      expected = 'value';
      at++;
    } else if ((char === '{' || char === '[') && expected === 'value') {
      closers.push(char === '{' ? '}' : ']');
      expected = char === '{' ? 'key' : 'value';
      at++;
    } else if (char === '"' && (expected === 'key' || expected === 'value')) {
      const end = readString(text, at);
      if (typeof end !== 'number') return end;
      expected = expected === 'key' ? ':' : 'separator';
      at = end;
    } else if (expected === 'value' && isLiteral(text.slice(at, endOf(WORD, text, at)))) {
      expected = 'separator';
      at = endOf(WORD, text, at);
    } else return explainToken(text, at, expected, closer);
  }
  return truncated(text);
}

function readString(text: string, start: number): number | Finding {
  for (let at = start + 1; ;) {
    STRING_STOP.lastIndex = at;
    const stop = STRING_STOP.exec(text);
    if (!stop) return truncated(text);
    if (stop[0] === '"') return stop.index + 1;
    at = endOf(ESCAPE, text, stop.index);
    if (at > stop.index) continue;
    if (!text.includes('"', at)) return truncated(text);
    const position = positionAt(text, at);
    return stop[0] === '\\'
      ? inputFault('json-syntax/escape', { found: text.slice(at, at + 2) }, position)
      : inputFault('json-syntax/control', { found: codePointName(stop[0]) }, position);
  }
}

function explainToken(text: string, at: number, expected: Expected, closer: string | undefined): Finding {
  const position = positionAt(text, at);
  const char = text.charAt(at);
  const end = endOf(WORD, text, at);
  const found = end > at ? text.slice(at, Math.min(end, at + 40)) : char;
  if (text.startsWith('//', at) || text.startsWith('/*', at)) return inputFault('json-syntax/comment', {}, position);
  if (!closer) {
    return char === '{'
      ? inputFault('input-format/ndjson', {}, position)
      : inputFault('json-syntax/after-end', { found }, position);
  }
  if (/['`‘’“”„«]/.test(char)) return inputFault('json-syntax/quotes', { found: char }, position);
  if (/[\s\p{C}]/u.test(char)) return inputFault('json-syntax/invisible', { found: codePointName(char) }, position);
  if (end === text.length) return truncated(text);
  if (expected === 'separator') return inputFault('json-syntax/separator', { expected: closer, found }, position);
  if (expected === ':') return inputFault('json-syntax/colon', { found }, position);
  if (expected === 'key') return inputFault('json-syntax/key', { found }, position);
  return inputFault(/^[-+.\d]/.test(found) ? 'json-syntax/number' : 'json-syntax', { found }, position);
}

function isLiteral(word: string): boolean {
  return word === 'true' || word === 'false' || word === 'null' || JSON_NUMBER.test(word);
}

function truncated(text: string): Finding {
  return inputFault('json-syntax/truncated', {}, positionAt(text, text.trimEnd().length));
}

function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}
