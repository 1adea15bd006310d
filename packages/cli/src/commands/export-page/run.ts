import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UsageError } from '@fhir-realms/core';
import { describeFileError, isFileError } from '@fhir-realms/core/node';
import { buildSite, INDEX_MODULE } from '@fhir-realms/server';
import { configuredSetup } from '../../setup/configured-setup.js';
import type { ConfiguredFlags } from '../../setup/flags.js';
import { siteContentOf } from '../../setup/site-content.js';
import { EXIT, type ExitCode } from '../../terminal/exit-code.js';
import { tell } from '../../terminal/tell.js';

/** It deletes nothing, and writes over nothing but an earlier export. */
export async function exportSite(folder: string, flags: ConfiguredFlags): Promise<ExitCode> {
  const site = await buildSite(siteContentOf(await configuredSetup(flags)));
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
