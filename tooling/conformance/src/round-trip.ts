import { isDeepStrictEqual } from 'node:util';
import { convert, type FhirBase, type JsonValue } from '@fhir-realms/core';

/** Parses numbers into strings, so that `1.0` and `1` differ. */
function parseExactly(json: string, base: FhirBase): unknown {
  const token = /"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d[\d.eE+-]*)/g;
  const exact = json.replace(token, (text, number?: string) => (number ? `"number ${number}"` : text));
  return JSON.parse(exact, base.allowsJsonComments || base.impliesXhtmlNamespace ? contentOnly : undefined);
}

/** In the early releases, comments do not come back from XML, and a narrative gains the namespace that it implied. */
function contentOnly(key: string, value: JsonValue): JsonValue | undefined {
  const isBare = (one: JsonValue | undefined): boolean => !one || Object.keys(one).length === 0;
  if (key === 'fhir_comments' || (key.startsWith('_') && [value].flat().every(isBare))) return undefined;
  return key === 'div' ? String(value).replace('<div xmlns="http://www.w3.org/1999/xhtml"', '<div') : value;
}

/** Why a resource does not come back unchanged from XML, decimals as written. */
export function roundTripFault(json: string, base: FhirBase): string | undefined {
  const xml = convert(json, { base, to: 'xml' });
  const back = xml.text === undefined ? xml : convert(xml.text, { base, to: 'json' });
  if (back.text === undefined) return back.issues.map(({ path, message }) => `${path}: ${message}`)[0];
  return isDeepStrictEqual(parseExactly(back.text, base), parseExactly(json, base)) ? undefined : 'came back changed';
}
