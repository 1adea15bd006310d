import type { RealmFolder } from '../realm-folder.js';
import type { SourceDefinition } from '../sources/definition.js';
import { cached } from './cache.js';
import { hl7Packages, installedPackage } from './installed.js';
import type { FshJob } from './job.js';

/** SUSHI is loaded only for a job whose output is not kept. */
export function compileFsh(realm: RealmFolder, job: FshJob): Promise<SourceDefinition[]> {
  const packages = hl7Packages(realm);
  const tools = [installedPackage('fsh-sushi'), ...packages].map(({ version }) => version);
  return cached(realm.root, [tools, job], async () => (await import('./sushi.js')).runSushi(job, packages));
}
