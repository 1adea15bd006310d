import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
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

/** Fails the process unless every example in the folder comes back unchanged. */
export function checkRoundTrip(folder: string, base: FhirBase): void {
  const names = readdirSync(folder).filter((name) => /^[A-Z].*\.json$/.test(name));
  const faults = names.flatMap((name) => {
    const fault = roundTripFault(readFileSync(join(folder, name), 'utf8').trimStart(), base);
    return fault ? `${name}: ${fault}` : [];
  });
  for (const fault of faults) console.error(fault);
  console.log(
    `${names.length - faults.length} of ${names.length} examples of FHIR ${base.fhirVersion} come back unchanged from XML.`,
  );
  if (faults.length > 0 || names.length === 0) process.exitCode = 1;
}
