import type { SourceDefinition } from '../sources/definition.js';
import { cached } from './cache.js';
import { HL7_PACKAGES, installedPackage } from './installed.js';
import type { FshJob } from './job.js';

/** SUSHI is loaded only for a job whose output is not kept. */
export function compileFsh(root: string, job: FshJob): Promise<SourceDefinition[]> {
  const tools = ['fsh-sushi', ...Object.values(HL7_PACKAGES)].map((name) => installedPackage(name).version);
  return cached(root, [tools, job], async () => (await import('./sushi.js')).runSushi(job));
}
