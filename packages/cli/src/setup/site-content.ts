import type { SiteContent } from '@fhir-realms/server';
import { tell } from '../terminal/tell.js';
import type { ConfiguredSetup } from './configured-setup.js';
import { entryOfBase, installedReleases, R4 } from './realms/bases.js';
import { entryOf } from './realms/import-package.js';

/** What the web page needs in order to validate as this setup does. */
export function siteContentOf({ setup, resolved, realms }: ConfiguredSetup): SiteContent {
  const [first] = [...resolved.asked, ...resolved.implied];
  const fhirVersion = first ? undefined : resolved.releases[0];
  return {
    realms: realms.all().map(({ manifest, packageName, folder }) => ({
      manifest,
      packageName,
      entryOf: (subpath) => entryOf(folder, subpath),
    })),
    base: entryOfBase(fhirVersion ?? R4, realms),
    bases: Object.fromEntries(installedReleases(realms).map((release) => [release, entryOfBase(release, realms)])),
    packages: resolved.packages,
    settings: setup.settings,
    options: setup.options,
    start: {
      realm: first?.installed.manifest.name,
      version: first?.guideVersion,
      profile: setup.profiles[0],
      fhirVersion,
    },
    log: tell,
  };
}
