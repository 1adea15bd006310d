import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { JsonObject } from '@fhir-realms/core';
import type { VirtualPackage } from 'fhir-package-loader';
import { cached } from './cache.js';
import { installedPackage, type InstalledPackage } from './installed.js';

/** What the package loader reads of a resource to index it. */
const INDEXED = ['resourceType', 'id', 'url', 'name', 'version'];
const INDEXED_OF_STRUCTURE = [...INDEXED, 'kind', 'derivation', 'type', 'baseDefinition', 'abstract', 'extension'];

/** An installed FHIR package for SUSHI. It is indexed once for all realms, and a file is read when SUSHI asks for it. */
export async function hl7Package({ name, folder, version }: InstalledPackage): Promise<VirtualPackage> {
  const kit = installedPackage('@fhir-realms/realm-kit').folder;
  const headers = await cached(kit, [name, version], () => readHeaders(folder));
  return {
    getPackageJSON: () => ({ name: name.replace(/\.examples$/, '.core'), version }),
    getResourceByKey: (file) => readResource(folder, file),
    async registerResources(register) {
      for (const [file, header] of headers) register(file, header);
    },
  };
}

function readHeaders(folder: string): [file: string, header: JsonObject][] {
  return readdirSync(folder)
    .filter((file) => file.endsWith('.json'))
    .sort()
    .map((file): [string, JsonObject] => [file, readHeader(folder, file)])
    .filter(([, header]) => header['resourceType']);
}

function readHeader(folder: string, file: string): JsonObject {
  // Bundles are half of R4's bytes, and have no URL or name.
  const id = /^Bundle-(.+)\.json$/.exec(file)?.[1];
  if (id) return { resourceType: 'Bundle', id };
  const resource = readResource(folder, file);
  const keys = resource['resourceType'] === 'StructureDefinition' ? INDEXED_OF_STRUCTURE : INDEXED;
  return Object.fromEntries(Object.entries(resource).filter(([key]) => keys.includes(key)));
}

function readResource(folder: string, file: string): JsonObject {
  return JSON.parse(readFileSync(join(folder, file), 'utf8').replace(/^\uFEFF/, '')) as JsonObject;
}
