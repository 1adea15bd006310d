// Every published R4 example comes back unchanged from XML, decimals as written.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { convert } from '@fhir-realms/core';
import { r4 } from '@fhir-realms/fhir-r4';
import { packageFolder } from './packages.js';

/** Parses numbers into strings, so that `1.0` and `1` differ. */
function parseExactly(json: string): unknown {
  const token = /"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d[\d.eE+-]*)/g;
  return JSON.parse(json.replace(token, (text, number?: string) => (number ? `"number ${number}"` : text)));
}

function faultOf(json: string): string | undefined {
  const xml = convert(json, { base: r4, to: 'xml' });
  const back = xml.text === undefined ? xml : convert(xml.text, { base: r4, to: 'json' });
  if (back.text === undefined) return back.issues.map(({ path, message }) => `${path}: ${message}`)[0];
  return isDeepStrictEqual(parseExactly(back.text), parseExactly(json)) ? undefined : 'came back changed';
}

const folder = packageFolder('hl7.fhir.r4.examples');
const names = readdirSync(folder).filter((name) => /^[A-Z].*\.json$/.test(name));
const faults = names.flatMap((name) => {
  const fault = faultOf(readFileSync(join(folder, name), 'utf8'));
  return fault ? `${name}: ${fault}` : [];
});
for (const fault of faults) console.error(fault);
console.log(`${names.length - faults.length} of ${names.length} R4 examples come back unchanged from XML.`);
if (faults.length > 0 || names.length === 0) process.exitCode = 1;
