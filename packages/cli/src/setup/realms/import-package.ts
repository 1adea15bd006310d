import { readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isObject, UsageError, type JsonObject, type JsonValue } from '@fhir-realms/core';

const CONDITIONS = new Set(['node', 'import', 'default']);

/** Imports an entry of the package in a folder. `import()` of a bare name would look only beside this program. */
export async function importPackage<Exports>(folder: string, subpath = '.'): Promise<Exports> {
  try {
    const file = entryOf(folder, subpath);
    if (file === undefined) throw new Error(`it does not export "${subpath}"`);
    return (await import(pathToFileURL(file).href)) as Exports;
  } catch (cause) {
    throw new UsageError(`Cannot load ${folder}: ${(cause as Error).message}`, { cause });
  }
}

/** The file that a package exports under a subpath. */
export function entryOf(folder: string, subpath = '.'): string | undefined {
  const { exports, main } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as JsonObject;
  const hasSubpaths = isObject(exports) && Object.keys(exports).some((key) => key.startsWith('.'));
  const entry = hasSubpaths ? exports[subpath] : subpath === '.' ? (exports ?? main ?? 'index.js') : undefined;
  const file = targetOf(entry);
  return file === undefined ? undefined : join(realpathSync(folder), file);
}

/** https://nodejs.org/api/packages.html#conditional-exports */
function targetOf(entry: JsonValue | undefined): string | undefined {
  if (typeof entry === 'string') return entry;
  const choices = isObject(entry)
    ? Object.keys(entry).flatMap((key) => (CONDITIONS.has(key) ? [entry[key]] : []))
    : entry;
  return Array.isArray(choices) ? choices.map(targetOf).find((file) => file !== undefined) : undefined;
}
