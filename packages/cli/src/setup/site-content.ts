import { fileURLToPath } from 'node:url';
import type { SiteContent } from '@fhir-realms/server';
import { tell } from '../terminal/tell.js';
import type { ConfiguredSetup } from './configured-setup.js';
import { entryOf } from './realms/import-package.js';
import { folderOfR2b, R2B } from './realms/load.js';

/** What the web page needs in order to validate as this setup does. */
export function siteContentOf({ setup, resolved, realms }: ConfiguredSetup): SiteContent {
  const [first] = [...resolved.asked, ...resolved.implied];
  const legacyBase = !first && resolved.releases[0] === R2B ? entryOf(folderOfR2b(realms)) : undefined;
  return {
    realms: realms.all().map(({ manifest, packageName, folder }) => ({
      manifest,
      packageName,
      entryOf: (subpath) => entryOf(folder, subpath),
    })),
    base: legacyBase ?? fileURLToPath(import.meta.resolve('@fhir-realms/fhir-r4')),
    packages: resolved.packages,
    settings: setup.settings,
    options: setup.options,
    start: { realm: first?.installed.manifest.name, version: first?.guideVersion, profile: setup.profiles[0] },
    log: tell,
  };
}
