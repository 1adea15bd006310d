import type { JsonObject, JsonValue, Location } from '../../model/json.js';
import type { Field, Property } from '../../plan/field.js';
import type { Plan } from '../../plan/plan.js';
import { jsonTypeOf } from '../json-type.js';
import { isOddNumber, JSON_NUMBER, type NumberTexts } from '../number-texts.js';
import type { XmlTag } from './parse.js';

/** An element that is being read, and the JSON that it is becoming. */
export class OpenElement {
  /** Its children; for a primitive, its id and extensions. */
  content: JsonObject | undefined = undefined;
  /** A primitive's `value` attribute. */
  value: string | undefined = undefined;
  /** The field of the last child read. */
  lastField: Field | undefined = undefined;
  /** How many siblings of its name came before it. */
  readonly index: number;
  /** The primitive children with nulls to be added or taken away once all have been read. */
  private unsettled: Set<Property> | undefined = undefined;

  constructor(
    /** For an element such as `contained`, this becomes the plan of the resource within it. */
    public plan: Plan,
    public tag: XmlTag,
    readonly parent?: OpenElement,
    readonly property?: Property,
  ) {
    const earlier = property && parent?.content?.[property.key];
    this.index = Array.isArray(earlier) ? earlier.length : earlier === undefined ? 0 : 1;
  }

  location(inside = false): Location {
    const { parent, property, index } = this;
    if (!parent || !property) return [];
    const key = (inside && property.extrasKey) || property.key;
    return [...parent.location(true), key, ...(property.field.repeats || index > 0 ? [index] : [])];
  }

  /** Assignment would take `__proto__` for the prototype. */
  setUnknown(key: string, value: JsonValue): void {
    Object.defineProperty((this.content ??= {}), key, { value, enumerable: true, writable: true, configurable: true });
  }

  /** Puts what was read into the parent. An empty element becomes an empty object, which the checks refuse. */
  finish(numbers: NumberTexts): void {
    this.settleNulls();
    const { parent, property, index, value, content } = this;
    if (!parent || !property) return;
    const holder = (parent.content ??= {});
    const { key, extrasKey, field } = property;
    const at = field.repeats || index > 0 ? index : -1;
    if (extrasKey === undefined) return put(holder, key, at, content ?? {});
    const typed = value === undefined ? null : typedValue(value, this.plan);
    put(holder, key, at, typed);
    if (content || value === undefined) put(holder, extrasKey, at, content ?? {});
    if (value === undefined || (at >= 0 && holder[extrasKey] !== undefined))
      (parent.unsettled ??= new Set()).add(property);
    if (typeof typed === 'number' && value !== undefined && isOddNumber(value)) {
      numbers.set(at < 0 ? holder : (holder[key] as JsonValue[]), at < 0 ? key : at, value);
    }
  }

  /** https://hl7.org/fhir/R4/json.html#primitive */
  private settleNulls(): void {
    const { content, unsettled } = this;
    if (!content || !unsettled) return;
    for (const { key, extrasKey = '' } of unsettled) {
      const values = content[key];
      if (Array.isArray(values)) listAt(content, extrasKey, values.length);
      if ([values].flat().every((value) => value === null)) Reflect.deleteProperty(content, key);
    }
  }
}

function put(holder: JsonObject, key: string, index: number, value: JsonValue): void {
  if (index < 0) holder[key] = value;
  else if (index === 0) holder[key] = [value];
  else listAt(holder, key, index).push(value);
}

/** Makes a property an array, filled up to a length with nulls. A single element that repeats becomes one too. */
function listAt(holder: JsonObject, key: string, length: number): JsonValue[] {
  const held = holder[key];
  const list = Array.isArray(held) ? held : (holder[key] = held === undefined ? [] : [held]);
  while (list.length < length) list.push(null);
  return list;
}

/** A malformed boolean or number stays a string, for the checks to report. */
function typedValue(text: string, plan: Plan): JsonValue {
  const type = jsonTypeOf(plan);
  if (type === 'boolean') return text === 'true' ? true : text === 'false' ? false : text;
  return type === 'number' && JSON_NUMBER.test(text) ? Number(text) : text;
}
