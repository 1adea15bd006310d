import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UsageError } from '@fhir-realms/core';
import { describeFileError, isFileError } from '@fhir-realms/core/node';
import type { PageFlags } from '../commands/serve.js';
import { EXIT, type ExitCode } from '../exit-code.js';
import { InstalledRealms } from '../realms/installed.js';
import { tell } from '../terminal/tell.js';
import { configuredSetup, tryOut } from '../validation/configured-setup.js';
import { resolveSetup } from '../validation/resolve-setup.js';
import { buildSite, INDEX_MODULE } from './site.js';

/** It deletes nothing, and writes over nothing but an earlier export. */
export async function exportSite(folder: string, flags: PageFlags): Promise<ExitCode> {
  const setup = await configuredSetup(flags);
  const realms = new InstalledRealms();
  const resolved = await resolveSetup(setup, realms);
  await tryOut(setup, realms);
  resolved.notes.forEach(tell);
  const site = await buildSite(setup, resolved, realms);
  try {
    const present = existsSync(folder) ? readdirSync(folder).filter((name) => !name.startsWith('.')) : [];
    if (present.length > 0 && !present.includes(INDEX_MODULE)) {
      throw new UsageError(`${folder} holds other files. Name a new or empty folder, or an earlier export.`);
    }
    for (const [path, bytes] of site) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), bytes);
    }
  } catch (cause) {
    if (!isFileError(cause)) throw cause;
    throw new UsageError(`Cannot write to ${folder}: ${describeFileError(cause)}.`, { cause });
  }
  tell(`Wrote ${site.size} files to ${folder}.`);
  return EXIT.valid;
}
