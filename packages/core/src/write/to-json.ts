import type { JsonObject, JsonValue } from '../model/json.js';
import type { Numbers } from './written.js';

/** As `JSON.stringify` with two spaces, but with numbers as they were written. */
export function toJson(resource: JsonObject, numbers: Numbers): string {
  function write(value: JsonValue, indent: string): string {
    if (typeof value !== 'object' || value === null) return JSON.stringify(value);
    const inner = `${indent}  `;
    const member = (key: string | number, item: JsonValue): string =>
      (typeof item === 'number' && numbers.numberText(value, key)) || write(item, inner);
    const lines = Array.isArray(value)
      ? Array.from(value, (item, index) => member(index, item ?? null))
      : Object.entries(value).flatMap(([key, item]) =>
          item === undefined ? [] : `${JSON.stringify(key)}: ${member(key, item)}`,
        );
    const [open, close] = Array.isArray(value) ? '[]' : '{}';
    return lines.length === 0 ? `${open}${close}` : `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}`;
  }
  return `${write(resource, '')}\n`;
}
