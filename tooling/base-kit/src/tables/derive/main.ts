import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { TabledRelease } from '../release.js';
import { readPublished } from './published.js';
import { deriveTables } from './tables.js';

/** Writes `table/` afresh from the published core package. */
export async function writeTables(release: TabledRelease): Promise<void> {
  for (const [name, text] of deriveTables(await readPublished(release, 'core'), release)) {
    const file = join('table', name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
}
