// Validates every published example and the bulk export, and holds the errors, grouped by rule and element, to a judged
// list. The examples must also come back unchanged from XML. Arguments, such as `r5`, choose releases.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createValidator, type FhirBase } from '@fhir-realms/core';
import { r2 } from '@fhir-realms/fhir-r2';
import { r3 } from '@fhir-realms/fhir-r3';
import { r4 } from '@fhir-realms/fhir-r4';
import { r4b } from '@fhir-realms/fhir-r4b';
import { r5 } from '@fhir-realms/fhir-r5';
import { unpack } from './archive.js';
import { differences, failOn } from './known-list.js';
import { roundTripFault } from './round-trip.js';
import { sharedFolder } from './shared.js';

const LIST = 'true-errors.json';
const RELEASES = { r2, r3, r4, r4b, r5 };

type Corpus = Iterable<[name: string, input: string]>;

/** By corpus and rule: why the errors are true, and how many there are at each element. */
type Judged = Record<string, Record<string, { reason: string; at: Record<string, number> }>>;

/** Half of a package's bytes, and copies of definitions that it also holds one a file. R4's are read all the same. */
const COLLECTIONS = /^Bundle-(?:resources|types|profiles-others|extensions|valuesets)\.json$/;

/** Its narrative has `&nbsp;`, which is one of the true errors, and which no XML document can hold. */
const UNWRITABLE = '1.0.2 Bundle-72ac8493-52ac-41bd-8d5d-7258c289b5ea.json';

/** DSTU2's package is not on npm. */
function folderOf(release: string): string | undefined {
  if (release !== 'r2') return `node_modules/hl7.fhir.${release}.examples`;
  const archive = sharedFolder('reference/fhir-1.0.2/hl7.fhir.r2.examples.tgz');
  return archive && join(unpack(archive), 'package');
}

function* examples(release: string, folder: string): Corpus {
  for (const name of readdirSync(folder).filter((one) => /^[A-Z].*\.json$/.test(one))) {
    if (release === 'r4' || !COLLECTIONS.test(name)) yield [name, readFileSync(join(folder, name), 'utf8').trimStart()];
  }
}

function* bulk(folder: string): Corpus {
  for (const name of readdirSync(folder)) {
    const lines = readFileSync(join(folder, name), 'utf8').trimEnd().split('\n');
    for (const [index, line] of lines.entries()) yield [`${name}:${index + 1}`, line];
  }
}

/** The last two names of a path, which is enough to tell kinds of fault apart. */
function elementOf(path: string): string {
  return path
    .replace(/\[\d+\]|\.ofType\(\w+\)/g, '')
    .split('.')
    .slice(-2)
    .join('.');
}

function check(title: string, base: FhirBase, corpus: Corpus, judged: Judged[string] = {}): void {
  const validator = createValidator({ base, allowExampleUrls: true, limits: { issues: Infinity } });
  const known = new Map<string, number>(
    Object.entries(judged).flatMap(([rule, { at }]) =>
      Object.entries(at).map(([element, count]) => [`${rule} at ${element}`, count] as const),
    ),
  );
  const found = new Map<string, number>();
  let [total, invalid] = [0, 0];
  for (const [name, input] of corpus) {
    const { valid, issues } = validator.validate(input);
    total++;
    if (!valid) invalid++;
    for (const { rule, path, message } of issues.filter((issue) => issue.severity === 'error')) {
      const key = `${rule} at ${elementOf(path)}`;
      if (!found.has(key) && !known.has(key)) console.log(`${key}: ${name} ${path}: ${message.slice(0, 250)}`);
      found.set(key, (found.get(key) ?? 0) + 1);
    }
  }
  console.log(`${title}: ${total} resources, ${invalid} invalid`);
  failOn(differences(found, known), LIST);
}

function checkRoundTrip(base: FhirBase, corpus: Corpus): void {
  let [total, unchanged] = [0, 0];
  for (const [name, json] of corpus) {
    if (`${base.fhirVersion} ${name}` === UNWRITABLE) continue;
    const fault = roundTripFault(json, base);
    total++;
    if (fault) console.error(`${name}: ${fault}`);
    else unchanged++;
  }
  console.log(`${unchanged} of ${total} come back unchanged from XML.`);
  if (unchanged < total || total === 0) process.exitCode = 1;
}

const judged = JSON.parse(readFileSync(LIST, 'utf8')) as Judged;
const chosen = process.argv.slice(2);
for (const [release, base] of Object.entries(RELEASES)) {
  const folder = (chosen.length === 0 || chosen.includes(release)) && folderOf(release);
  if (!folder) continue;
  check(`${release.toUpperCase()} examples`, base, examples(release, folder), judged[release]);
  checkRoundTrip(base, examples(release, folder));
}
const folder = chosen.length === 0 && sharedFolder('bulk');
if (folder) check('Bulk export', r4, bulk(folder), judged['bulk']);
