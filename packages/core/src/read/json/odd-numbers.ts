import { isObject, type JsonValue } from '../../model/json.js';
import { isOddNumber, NumberTexts } from '../number-texts.js';
import { Char, Cursor, startsNumber } from './cursor.js';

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

  visit(value);
  return numbers;
}
