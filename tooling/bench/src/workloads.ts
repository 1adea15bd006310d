import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Fixture } from '@fhir-realms/core';

export const ROOT = resolve(import.meta.dirname, '../../..');
const SHARED = resolve(ROOT, '../shared');
export const hasShared = existsSync(join(SHARED, 'bulk'));

export interface Workload {
  title: string;
  /** JSON texts, one resource each. */
  texts: string[];
  realm?: string;
  /** The profile as its guide publishes it, for the peers. Only the reference material has it. */
  published?: { url: string };
}

export const WORKLOADS: Readonly<Record<string, () => Promise<Workload>>> = {
  base: async () => ({ title: 'Base R4', texts: hasShared ? bulkLines() : await validFixtures('openelis') }),
  openelis: () => profiled('OpenELIS Patient', 'openelis', '0.1.0', 'Patient'),
  medme: () => profiled('MedMe Schedule', 'medme', '0.9.25', 'Schedule'),
};

function bulkLines(): string[] {
  const folder = join(SHARED, 'bulk');
  return readdirSync(folder).flatMap((name) => readFileSync(join(folder, name), 'utf8').trimEnd().split('\n'));
}

export async function validFixtures(realm: string, type?: string): Promise<string[]> {
  const { fixtures } = (await import(`@fhir-realms/${realm}/fixtures`)) as { fixtures: Fixture[] };
  return fixtures.flatMap(({ valid, resource, options, settings }) =>
    valid && !options && !settings && typeof resource === 'object' && (!type || resource['resourceType'] === type)
      ? JSON.stringify(resource)
      : [],
  );
}

async function profiled(title: string, realm: string, version: string, type: string): Promise<Workload> {
  if (!hasShared) return { title, realm, texts: await validFixtures(realm, type) };
  const read = <Json>(part: string): Json[] => {
    const folder = join(SHARED, 'reference', realm, version, part);
    return readdirSync(folder).map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')) as Json);
  };
  const examples = read<{ resourceType: string }>('examples').filter((one) => one.resourceType === type);
  const published = read<{ url: string; type?: string }>('definitions').find((one) => one.type === type);
  return { title, realm, texts: examples.map((one) => JSON.stringify(one)), ...(published && { published }) };
}
