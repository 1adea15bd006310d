import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { FhirBase } from '../../model/definitions.js';
import type { JsonObject } from '../../model/json.js';
import type { Realm } from '../../model/realm.js';

const PACKAGES = join(import.meta.dirname, '../../../..');

export interface Corpus {
  name: string;
  base: FhirBase;
  realm?: Realm;
  /** Each reads one resource, as an object or as text. */
  inputs: (() => JsonObject | string)[];
}

/** Every FHIR base with the examples that are installed, and every guide version of every realm with its fixtures. */
export async function findCorpora(): Promise<Corpus[]> {
  const { r4 } = await load('fhir-r4', '.');
  const corpora: Corpus[] = [{ name: 'R4', base: r4, inputs: filesIn('fhir-r4/node_modules/hl7.fhir.r4.examples') }];
  const olderExamples = filesIn('../../shared/reference/fhir-1.4.0/examples');
  if (olderExamples.length > 0 && existsSync(join(PACKAGES, 'fhir-r2b'))) {
    corpora.push({ name: '1.4.0', base: (await load('fhir-r2b', '.')).r2b, inputs: olderExamples });
  }
  for (const name of namesIn('realms')) {
    const { realm } = await load(`realms/${name}`, '.');
    const { fixtures } = await load(`realms/${name}`, './fixtures');
    const inputs = fixtures.map(
      ({ resource }: any) =>
        () =>
          resource,
    );
    for (const version of realm.guideVersions) {
      corpora.push({ name: `${name} ${version}`, base: realm.base, realm: realm.at(version), inputs });
    }
  }
  return corpora;
}

function namesIn(folder: string): string[] {
  return existsSync(join(PACKAGES, folder)) ? readdirSync(join(PACKAGES, folder)).sort() : [];
}

function filesIn(folder: string): (() => string)[] {
  const names = namesIn(folder).filter((name) => /^[A-Z].*\.json$/.test(name));
  return names.map((name) => () => readFileSync(join(PACKAGES, folder, name), 'utf8'));
}

function load(folder: string, entry: string): Promise<any> {
  const { exports } = JSON.parse(readFileSync(join(PACKAGES, folder, 'package.json'), 'utf8'));
  return import(pathToFileURL(join(PACKAGES, folder, exports[entry].default)).href);
}
