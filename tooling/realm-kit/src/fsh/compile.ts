import { createHash } from 'node:crypto';
import { existsSync, renameSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { readText, writeText } from '../files.js';
import type { SourceDefinition } from '../sources/definition.js';
import { HL7_PACKAGES, type FshJob } from './job.js';

/** Raise it when a change in this folder changes what the same FSH compiles to. */
const CACHE_FORMAT = 1;

/** SUSHI takes seconds to load, so its output is kept under a hash of all that it depends on. */
export async function compileFsh(root: string, job: FshJob): Promise<SourceDefinition[]> {
  const file = join('node_modules', '.cache', 'realm-kit', `${hashOf(job)}.json`);
  if (existsSync(join(root, file))) return JSON.parse(readText(root, file)) as SourceDefinition[];

  const { runSushi } = await import('./sushi.js');
  const definitions = await runSushi(job);
  // An interrupted build must not leave half a file for the next to read.
  const draft = `${file}.${process.pid}`;
  writeText(root, draft, JSON.stringify(definitions));
  renameSync(join(root, draft), join(root, file));
  return definitions;
}

function hashOf(job: FshJob): string {
  const require = createRequire(import.meta.url);
  const tools = ['fsh-sushi', ...Object.values(HL7_PACKAGES)].map(
    (name) => (require(`${name}/package.json`) as { version: string }).version,
  );
  return createHash('sha256')
    .update(JSON.stringify([CACHE_FORMAT, tools, job]))
    .digest('hex');
}
