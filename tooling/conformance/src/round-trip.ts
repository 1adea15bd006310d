import { isDeepStrictEqual } from 'node:util';
import { convert, type FhirBase } from '@fhir-realms/core';

/** Parses numbers into strings, so that `1.0` and `1` differ. */
function parseExactly(json: string): unknown {
  const token = /"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d[\d.eE+-]*)/g;
  return JSON.parse(json.replace(token, (text, number?: string) => (number ? `"number ${number}"` : text)));
}

/** Why a resource does not come back unchanged from XML, decimals as written. */
export function roundTripFault(json: string, base: FhirBase): string | undefined {
  const xml = convert(json, { base, to: 'xml' });
  const back = xml.text === undefined ? xml : convert(xml.text, { base, to: 'json' });
  if (back.text === undefined) return back.issues.map(({ path, message }) => `${path}: ${message}`)[0];
  return isDeepStrictEqual(parseExactly(back.text), parseExactly(json)) ? undefined : 'came back changed';
}
