import type { Fixture, RealmData } from '@fhir-realms/core';
import { writeText } from '../files.js';

const HEADER = '// Written by realm-kit. Edit the profiles, the fixtures or realm.json instead.\n';

/** Writes the modules that a realm's `src/index.ts` and its other exports stand on. */
export function writeGenerated(
  root: string,
  data: RealmData,
  fixtures: readonly Fixture[],
  further: Record<string, string>,
): void {
  const { profiles } = data.versions[0];
  const profileTypes = Object.entries(profiles).map(
    ([name, url]) => `  readonly ${JSON.stringify(name)}: ${JSON.stringify(url)};\n`,
  );
  const modules = {
    'realm.js': `export const data = ${JSON.stringify(data)};\nexport const profiles = ${JSON.stringify(profiles)};\n`,
    'realm.d.ts':
      `import type { RealmData } from '@fhir-realms/core';\n\nexport const data: RealmData;\n` +
      `/** The URLs of the default guide version's profiles and extensions, by computable name. */\n` +
      `export const profiles: {\n${profileTypes.join('')}};\n`,
    // Engines parse JSON faster than the same text as code, and a key named __proto__ stays a key.
    'fixtures.js': `export const fixtures = JSON.parse(${JSON.stringify(JSON.stringify(fixtures))});\n`,
    'fixtures.d.ts': `import type { Fixture } from '@fhir-realms/core';\n\nexport const fixtures: Fixture[];\n`,
    ...further,
  };
  for (const [name, text] of Object.entries(modules)) writeText(root, `generated/${name}`, HEADER + text);
}
