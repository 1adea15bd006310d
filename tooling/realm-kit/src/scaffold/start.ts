import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { filesIn, readText } from '../files.js';
import type { Manifest } from '../manifest.js';
import { BASES } from '../realm-folder.js';

/** What a new realm starts with. */
export interface Start {
  manifest: Manifest;
  /** Text by path. */
  files: Record<string, string>;
  /** What the author should know. */
  notes: string[];
}

/** A realm of one small profile, to write over. */
export function blankStart(name: string): Start {
  const profile = `${pascalCase(name)}Patient`;
  const manifest: Manifest = {
    name,
    title: name,
    jurisdiction: '001',
    fhirVersion: '4.0.1',
    canonicals: [`http://${name}.test/fhir`],
    versions: [{ version: '0.1.0' }],
    defaultProfiles: { Patient: profile },
    fullyCovered: [profile],
    sources: [],
  };
  const notes = ["In realm.json, give your guide's title, jurisdiction, canonical URL and sources."];
  return { manifest, files: fromTemplate('blank', manifest), notes };
}

/** The files of `template/<template>`, with each `{{name}}` filled in. */
export function fromTemplate(
  template: 'any' | 'blank',
  { name, fhirVersion, versions }: Manifest,
): Record<string, string> {
  const root = join(dirname(createRequire(import.meta.url).resolve('@fhir-realms/realm-kit/package.json')), 'template');
  const { packageName: basePackage, exported: base } = BASES[fhirVersion];
  const values: Record<string, string> = {
    name,
    Name: pascalCase(name),
    version: versions[0].version,
    basePackage,
    base,
  };
  return Object.fromEntries(
    filesIn(root, template, '.template').map((file) => [
      file.slice(template.length + 1, -'.template'.length),
      readText(root, file).replace(/\{\{(\w+)\}\}/g, (whole, key: string) => values[key] ?? whole),
    ]),
  );
}

function pascalCase(name: string): string {
  return name.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());
}
