// Writes table/ afresh from the published core package.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readPublished } from './published.js';
import { deriveTables } from './tables.js';

for (const [name, text] of deriveTables(await readPublished('core'))) {
  const file = join('table', name);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}
