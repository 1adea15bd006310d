import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** A folder of the reference material that lies beside the repository, or nothing where there is none. */
export function sharedFolder(name: string): string | undefined {
  const path = resolve('../../../shared', name);
  if (existsSync(path)) return path;
  console.log(`../shared/${name} is absent, so it was not checked.`);
  return undefined;
}
