import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { chainSources, compileDefinitions, type DefinitionSource } from '@fhir-realms/core';
import type { TabledRelease } from '../release.js';
import { completeInvariants } from './invariants.js';
import { readOutline, type Line } from './outline.js';
import { readStructure } from './structures.js';
import { readCodeSystem, readValueSet } from './terminology.js';

/** Compiles all that the tables in a folder define. */
export function buildDefinitions(tables: string, { version, corrections }: TabledRelease): DefinitionSource {
  const blocksIn = (folder: string): Line[] =>
    readdirSync(join(tables, folder)).flatMap((name) => readOutline(join(tables, folder, name)));
  const texts = readOutline(join(tables, 'invariant-texts.txt'));
  const resources = [
    ...blocksIn('structures').map((block) => completeInvariants(readStructure(block, version), texts, corrections)),
    ...blocksIn('value-sets').map(readValueSet),
    ...blocksIn('code-systems').map(readCodeSystem),
  ];
  return compileDefinitions(resources, chainSources([]));
}
