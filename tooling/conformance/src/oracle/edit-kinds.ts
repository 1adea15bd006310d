import { CORE_STRUCTURES, type JsonObject, type JsonValue } from '@fhir-realms/core';
import type { Pick } from './random.js';

/** One property of a resource. */
export interface Spot {
  path: string;
  holder: JsonObject;
  key: string;
  value: JsonValue;
}

/** The properties to set on the spot's holder, where `undefined` removes one. Nothing if it does not apply there. */
type EditKind = (spot: Spot, pick: Pick, all: readonly Spot[]) => JsonObject | undefined;

const ABSENT = { extension: [{ url: `${CORE_STRUCTURES}data-absent-reason`, valueCode: 'unknown' }] };
const DATES = [
  '1900',
  '2150-01-01',
  '2021-02-30',
  '2021-3-4',
  '2021-03-04T10:00:00',
  '2021-03-04T10:00:00Z',
  '04/03/2021',
];
const NUMBERS = [0, -1, 1.5, 101, 2 ** 31];
const TYPES = ['Patient', 'Practitioner', 'Device', 'Observation', 'Medication', 'Pateint'];
const EXTENSIONS = [
  { url: 'https://clinic.test/note', valueString: 'a' },
  { url: 'note', valueString: 'a' },
  { url: `${CORE_STRUCTURES}patient-birthTime`, valueDateTime: '2021-03-04T10:00:00Z' },
  { url: `${CORE_STRUCTURES}data-absent-reason`, valueString: 'unknown' },
  { url: `${CORE_STRUCTURES}data-absent-reason` },
];

const isObject = (value: JsonValue): value is JsonObject => typeof value === 'object' && !Array.isArray(value);

function ofText(
  applies: (text: string, key: string) => boolean,
  change: (text: string, pick: Pick) => string,
): EditKind {
  return ({ key, value }, pick) =>
    typeof value === 'string' && applies(value, key) ? { [key]: change(value, pick) } : undefined;
}

function ofList(change: (items: JsonValue[], pick: Pick) => JsonValue, fewest = 1): EditKind {
  return ({ key, value }, pick) =>
    Array.isArray(value) && value.length >= fewest ? { [key]: change(value, pick) } : undefined;
}

function withoutOne<Item>(items: readonly Item[], pick: Pick): Item[] {
  return items.toSpliced(pick([...items.keys()]), 1);
}

const isCode = (text: string, key: string): boolean => key === 'code' || /^[a-z][a-z-]+$/.test(text);
const isUrl = (text: string): boolean => /^(?:https?|urn):/.test(text);

/** The slips that people and programs make. Many leave the resource valid, which shows false errors. */
export const EDIT_KINDS: Readonly<Record<string, EditKind>> = {
  remove: ({ key }) => ({ [key]: undefined }),
  empty: ({ key, value }) => ({ [key]: Array.isArray(value) ? [] : isObject(value) ? {} : '' }),
  null: ({ key }) => ({ [key]: null }),
  'misspell name': ({ key, value }) => ({ [key]: undefined, [`${key}x`]: value }),
  'wrap or unwrap': ({ key, value }) => ({ [key]: Array.isArray(value) ? value[0] : [value] }),
  'other JSON type': ({ key, value }) =>
    typeof value === 'object' ? undefined : { [key]: typeof value === 'string' ? 7 : String(value) },
  'other choice type': ({ key }, pick) =>
    /^value[A-Z]/.test(key)
      ? { [key]: undefined, ...pick<JsonObject>([{ valueString: 'a' }, { valueBoolean: true }, { valueInteger: 3 }]) }
      : undefined,
  'absent reason': ({ key, value }) => {
    if (Array.isArray(value)) return undefined;
    return isObject(value) ? { [key]: ABSENT } : { [key]: undefined, [`_${key}`]: ABSENT };
  },
  'add extension': ({ key, value }, pick) =>
    isObject(value) && !value['extension'] ? { [key]: { ...value, extension: [pick(EXTENSIONS)] } } : undefined,
  'borrow value': ({ key, value }, pick, all) => {
    const others = all.filter((other) => other.key === key && JSON.stringify(other.value) !== JSON.stringify(value));
    return others.length > 0 ? { [key]: pick(others).value } : undefined;
  },
  'repeat item': ofList((items, pick) => [...items, pick(items)]),
  'remove item': ofList(withoutOne, 2),
  'reverse items': ofList((items) => items.toReversed(), 2),
  'other code': ofText(isCode, (text, pick) => pick([`${text}x`, text.toUpperCase(), 'unknown', 'active'])),
  'other display': ofText(
    (_, key) => key === 'display',
    (text) => `Not ${text}`,
  ),
  'other date': ofText(
    (text) => /^\d{4}-\d\d-\d\d/.test(text),
    (_, pick) => pick(DATES),
  ),
  'mistype URL': ofText(isUrl, (text, pick) =>
    pick([
      `${text}/`,
      `${text}x`,
      text.replace(/^\w+/, (scheme) => scheme.toUpperCase()),
      text.replace(/^\w+:\/*/, ''),
    ]),
  ),
  'other target': ofText(
    (_, key) => key === 'reference',
    (text, pick) => pick([`${pick(TYPES)}/1`, '#nowhere', `${text}x`, `${text}/_history/1`]),
  ),
  'add space': ofText(
    (_, key) => key !== 'div',
    (text, pick) => pick([` ${text}`, `${text} `, `${text}  a`]),
  ),
  'other number': ({ key, value }, pick) => (typeof value === 'number' ? { [key]: pick(NUMBERS) } : undefined),
  negate: ({ key, value }) => (typeof value === 'boolean' ? { [key]: !value } : undefined),
};
