import { isObject, stringAt, type JsonObject, type JsonValue } from '../../model/json.js';
import type { TypedValue } from '../../model/shape.js';
import { compareQuantities } from '../../terminology/compare-quantities.js';

/** The `value[x]` or `answer[x]` of an option, an extension or a condition. Its type starts with a capital. */
export function typedValue(holder: JsonObject, prefix = 'value'): TypedValue | undefined {
  for (const [key, value] of Object.entries(holder)) {
    const type = key.slice(prefix.length);
    if (key.startsWith(prefix) && /^[A-Z]/.test(type) && value !== undefined) return { type, value };
  }
  return undefined;
}

/** Negative, zero or positive. Undefined for values that have no order between them. */
export function compareValues(one: JsonValue, other: TypedValue): number | undefined {
  const { type, value } = other;
  if (typeof one === 'number' && typeof value === 'number') return one - value;
  if (isObject(one) && isObject(value)) return compareQuantities(one, value);
  if (typeof one !== 'string' || typeof value !== 'string') return undefined;
  return ['Date', 'DateTime', 'Instant'].includes(type) ? compareDates(one, value) : compareTexts(one, value);
}

function compareTexts(one: string, other: string): number {
  return Number(one > other) - Number(one < other);
}

/** At the coarser precision of the two. */
function compareDates(one: string, other: string): number {
  if (one.includes('T') && other.includes('T')) return Date.parse(one) - Date.parse(other);
  const length = Math.min(one.length, other.length);
  return compareTexts(one.slice(0, length), other.slice(0, length));
}

export function isSameValue(one: JsonValue | undefined, other: TypedValue | undefined): boolean {
  if (one === undefined || !other) return false;
  const { type, value } = other;
  const agree = (key: string): boolean => stringAt(one, key) === stringAt(value, key);
  if (!isObject(one) || !isObject(value)) {
    return (
      one === value ||
      (type === 'DateTime' &&
        String(value).includes('T') &&
        String(one).includes('T') &&
        compareValues(one, other) === 0)
    );
  }
  if (type === 'Quantity') return compareValues(one, other) === 0;
  if (type === 'Coding') return agree('system') && agree(value['code'] === undefined ? 'display' : 'code');
  if (value['reference'] !== undefined) return agree('reference');
  return JSON.stringify(one['identifier'] ?? one) === JSON.stringify(value['identifier'] ?? value);
}

export function describeValue(value: JsonValue | undefined): string {
  if (!isObject(value)) return String(value);
  const code = stringAt(value, 'code');
  const system = stringAt(value, 'system');
  if (typeof value['value'] === 'number') return `${value['value']} ${code ?? stringAt(value, 'unit') ?? ''}`.trim();
  if (code !== undefined) return system === undefined ? code : `${system}#${code}`;
  return stringAt(value, 'reference') ?? stringAt(value, 'display') ?? JSON.stringify(value);
}
