import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Source } from '../../input/sources.js';
import type { FailOn } from '../../report/fail-on.js';
import type { Setup } from '../setup.js';

const FILE_NAME = 'fhir-realms.config.json';

export interface Config {
  failOn: FailOn[] | undefined;
  /** The same object for all the files that one entry matches. */
  setupFor(path: string): Setup;
  /** The files that its patterns match, if it has any patterns. */
  findSources(excluded: readonly string[]): Promise<Source[] | undefined>;
}

/** The file named, none for `false`, or else the nearest one above the working folder. */
export async function findConfig(named: string | false | undefined): Promise<Config | undefined> {
  const path = named ?? nearest(process.cwd());
  return path ? (await import('./read-config.js')).readConfig(path) : undefined;
}

function nearest(folder: string): string | undefined {
  if (existsSync(join(folder, FILE_NAME))) return join(folder, FILE_NAME);
  return dirname(folder) === folder ? undefined : nearest(dirname(folder));
}
