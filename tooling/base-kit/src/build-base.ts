import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { deflateRawSync } from 'node:zlib';
import type { DefinitionSource, FhirBase } from '@fhir-realms/core';
import { baseDeclarations, compileSearchParameter, definitionsModule, packDefinitions } from '@fhir-realms/core/build';
import type { DefinitionLists, StatedCorrection } from '@fhir-realms/core/build';
import { buildShapes } from './shapes.js';
import type { Sources } from './sources.js';
import { buildTerminology } from './terminology.js';

export interface Recipe {
  sources: Sources;
  /** Applied to the sources now, and to guides and users' profiles when those are loaded. */
  corrections: readonly StatedCorrection[];
}

/** Builds the package in the working folder, whose `dist/index.js` is bundled already and exports the base. */
export async function buildBase({ sources, corrections }: Recipe): Promise<void> {
  const { valueSets, codeSystems } = buildTerminology(sources);
  const shapes = buildShapes(sources, corrections);
  const searchParameter = sources.specification('SearchParameter').map(compileSearchParameter);
  await writeBase({ shape: shapes, valueSet: valueSets, codeSystem: codeSystems, searchParameter }, corrections);
}

/** The last step of `buildBase`: writes the definitions, and the TypeScript types. */
export async function writeBase(
  definitions: DefinitionLists | DefinitionSource,
  corrections: readonly StatedCorrection[],
): Promise<void> {
  const packed = { ...packDefinitions(definitions), outlines: packedOutlines() };
  writeFileSync('dist/definitions.js', definitionsModule(packed, corrections));
  const exported = (await import(pathToFileURL('dist/index.js').href)) as Record<string, FhirBase>;
  const base = Object.values(exported).find(({ definitions }) => definitions);
  if (!base) throw new Error('dist/index.js exports no FHIR base.');
  writeFileSync('dist/resources.d.ts', baseDeclarations(base));
}

/** The table is checked in, so that building one base needs no other's sources. `tooling/conformance` derives it. */
function packedOutlines(): string {
  return deflateRawSync(readFileSync(new URL('../table/outlines.txt', import.meta.url))).toString('base64');
}
