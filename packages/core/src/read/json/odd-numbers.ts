import { isObject, type JsonValue } from '../../model/json.js';
import { skipSpace } from '../characters.js';
import { isOddNumber, NumberTexts } from '../number-texts.js';
import { Char, Cursor, literalEnd, startsNumber } from './cursor.js';

/** Whether every number under a key, anywhere in a text that has no escapes, is written as `String(number)` writes it. */
export function isPlainUnder(key: string, text: string): boolean {
  for (let at = text.indexOf(key); at >= 0; at = text.indexOf(key, at + 1)) {
    if (text.charCodeAt(at + key.length) !== Char.Quote) continue;
    const start = skipSpace(text, skipSpace(text, at + key.length + 1) + 1);
    if (startsNumber(text.charCodeAt(start)) && isOddNumber(text.slice(start, literalEnd(text, start)))) return false;
  }
  return true;
}

/** Finds at least every number that `String(number)` would write in another way. */
const MAYBE_ODD = /(?:"\s*:|[,[])\s*(?:-0|-?\d+[.eE]|-?\d{16})/;

/** Goes through the text beside its parsed value, for the precision that `JSON.parse` drops. */
export function findOddNumbers(text: string, value: JsonValue): NumberTexts {
  const cursor = new Cursor(text);
  const numbers = new NumberTexts();

  // Under a repeated key, text and value may differ in kind.
  function visit(held: JsonValue | undefined): void {
    if (cursor.code === Char.OpenBrace && isObject(held)) {
      for (let key = cursor.nextKey(); key !== undefined; key = cursor.nextKey()) visitMember(held, key, held[key]);
    } else if (cursor.code === Char.OpenBracket && Array.isArray(held)) {
      for (let index = 0; cursor.nextItem(); index++) visitMember(held, index, held[index]);
    } else cursor.skipValue();
  }

  function visitMember(holder: object, key: string | number, held: JsonValue | undefined): void {
    const { at, code } = cursor;
    visit(held);
    if (!startsNumber(code)) return;
    const written = text.slice(at, cursor.at);
    if (isOddNumber(written) && Number(written) === held) numbers.set(holder, key, written);
  }

  if (MAYBE_ODD.test(text)) visit(value);
  return numbers;
}
