import { phrase, type Phrase } from '../../issues/finding.js';
import { isObject, type JsonValue } from '../../model/json.js';
import { dateFault, dateTimeFault, instantFault, timeFault } from './dates.js';

/** Says what form a text should have had, or nothing if it has it. */
export type FaultFinder = (text: string) => Phrase | undefined;

const SPACE = /\s/;
const URI_SPACE = /[ \t\r\n]/;
const NOT_IN_ID = /[^A-Za-z0-9.-]/;
const SCHEME = /^[A-Za-z][A-Za-z0-9+.-]*:./;

function unless(isRight: (text: string) => boolean, form: Phrase): FaultFinder {
  return (text) => (isRight(text) ? undefined : form);
}

const URI_FORM = phrase('phrase/form-uri', {});
const uriFault: FaultFinder = (text) => (URI_SPACE.test(text) ? URI_FORM : undefined);

/** The primitive types that JSON writes as strings and that have a format. */
export const TEXT_FORMATS: Readonly<Record<string, FaultFinder | undefined>> = {
  date: dateFault,
  dateTime: dateTimeFault,
  instant: instantFault,
  time: timeFault,
  id: unless(isId, phrase('phrase/form-id', {})),
  code: unless((text) => !SPACE.test(text) || !/^ | $| {2}|[^\S ]/.test(text), phrase('phrase/form-code', {})),
  uri: uriFault,
  url: uriFault,
  canonical: uriFault,
  // What follows the prefix is checked as in any other URI.
  oid: unless((text) => text.startsWith('urn:oid:'), phrase('phrase/form-prefix', { expected: 'urn:oid:' })),
  uuid: unless((text) => text.startsWith('urn:uuid:'), phrase('phrase/form-prefix', { expected: 'urn:uuid:' })),
  base64Binary: unless((text) => base64Size(text) !== undefined, phrase('phrase/form-base64', {})),
};

const fractionFault = unless((text) => !/\.\d{10}/.test(text), phrase('phrase/form-fraction', {}));

/** What R5 adds to those: https://hl7.org/fhir/R5/datatypes.html#primitive */
export const STRICT_FORMATS: Readonly<Record<string, FaultFinder | undefined>> = {
  dateTime: fractionFault,
  instant: fractionFault,
  time: fractionFault,
  base64Binary: unless((text) => !SPACE.test(text), phrase('phrase/form-base64-space', {})),
};

export function isId(text: string): boolean {
  return text.length >= 1 && text.length <= 64 && !NOT_IN_ID.test(text);
}

/** Starts with a scheme: https://www.rfc-editor.org/rfc/rfc3986#section-3.1 */
export function isAbsoluteUri(text: string): boolean {
  return SCHEME.test(text);
}

/** `Attachment.size`, which R5 makes an integer64, and so a string. */
export function statedSize(attachment: JsonValue | undefined): number | undefined {
  const size = isObject(attachment) ? attachment['size'] : undefined;
  if (typeof size === 'string' && /^\+?\d+$/.test(size)) return Number(size);
  return typeof size === 'number' ? size : undefined;
}

/** How many bytes a text encodes, if it is base64. White space is allowed anywhere. */
export function base64Size(text: string): number | undefined {
  const padding = text.endsWith('==') ? 2 : text.endsWith('=') ? 1 : 0;
  const isPlain = text.length > padding && text.search(/[^A-Za-z0-9+/]/) === (padding > 0 ? text.length - padding : -1);
  if (!isPlain) return SPACE.test(text) ? base64Size(text.replace(/\s+/g, '')) : undefined;
  return text.length % 4 === 0 ? (text.length / 4) * 3 - padding : undefined;
}
