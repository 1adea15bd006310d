import { createHash } from 'node:crypto';
import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { readText, writeText } from '../files.js';

/** Raise it when a change in this folder changes what is kept for the same inputs. */
const CACHE_FORMAT = 1;

/** Keeps a JSON value in a package's `node_modules/.cache`, under a hash of all that it depends on. */
export async function cached<Value>(root: string, inputs: unknown, make: () => Value | Promise<Value>): Promise<Value> {
  const hash = createHash('sha256')
    .update(JSON.stringify([CACHE_FORMAT, inputs]))
    .digest('hex');
  const file = join('node_modules', '.cache', 'realm-kit', `${hash}.json`);
  if (existsSync(join(root, file))) return JSON.parse(readText(root, file)) as Value;

  const value = await make();
  // An interrupted build must not leave half a file for the next to read.
  const draft = `${file}.${process.pid}`;
  writeText(root, draft, JSON.stringify(value));
  renameSync(join(root, draft), join(root, file));
  return value;
}
