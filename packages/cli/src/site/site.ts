import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UsageError } from '@fhir-realms/core';
import type { SiteIndex, SiteRealm } from '@fhir-realms/page/site-index';
import { entryOf } from '../realms/import-package.js';
import type { InstalledRealm, InstalledRealms } from '../realms/installed.js';
import { folderOfR2b, R2B } from '../realms/load.js';
import { tell } from '../terminal/tell.js';
import type { ResolvedSetup } from '../validation/resolve-setup.js';
import type { Setup } from '../validation/setup.js';
import { linkModule } from './link-modules.js';

/** Files by their path below the page's folder. */
export type Site = Map<string, Buffer>;

export const INDEX_MODULE = 'site-index.js';

/** The built page, the installed realms' own modules, and the index by which the one finds the others. */
export async function buildSite(setup: Setup, resolved: ResolvedSetup, installed: InstalledRealms): Promise<Site> {
  const site = readPage();
  const realms: SiteRealm[] = [];
  for (const realm of installed.all()) {
    try {
      realms.push(await linkRealm(realm, site));
    } catch (error) {
      tell(`The page leaves out the realm ${realm.manifest.name}: ${(error as Error).message}`);
    }
  }

  const [first] = [...resolved.asked, ...resolved.implied];
  const legacyBase = !first && resolved.releases[0] === R2B ? entryOf(folderOfR2b(installed)) : undefined;
  const index: SiteIndex = {
    realms,
    base: await linkModule(legacyBase ?? resolve('@fhir-realms/fhir-r4'), site),
    settings: setup.settings,
    options: setup.options,
    start: { realm: first?.installed.manifest.name, version: first?.guideVersion, profile: setup.profiles[0] },
  };
  if (resolved.packages.length > 0) {
    index.packages = 'modules/packages.js';
    site.set(index.packages, dataModule('packages', resolved.packages));
  }
  return site.set(INDEX_MODULE, dataModule('index', index));
}

async function linkRealm({ folder, manifest, packageName }: InstalledRealm, site: Site): Promise<SiteRealm> {
  const [main, fixtures] = [entryOf(folder), entryOf(folder, './fixtures')];
  if (!main) throw new Error(`${packageName} has no main entry`);
  return { manifest, module: await linkModule(main, site), fixtures: fixtures && (await linkModule(fixtures, site)) };
}

function readPage(): Site {
  const folder = join(dirname(resolve('@fhir-realms/page/package.json')), 'dist');
  try {
    const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    const paths = files.map(({ parentPath, name }) => join(parentPath, name));
    return new Map(paths.map((path) => [relative(folder, path).replaceAll(sep, '/'), readFileSync(path)]));
  } catch (cause) {
    throw new UsageError(`Cannot read the built page in ${folder}: ${(cause as Error).message}`, { cause });
  }
}

function resolve(specifier: string): string {
  return fileURLToPath(import.meta.resolve(specifier));
}

/** Data as a module, because the page's policy allows no `fetch` at all. */
function dataModule(name: string, data: unknown): Buffer {
  return Buffer.from(`export const ${name} = JSON.parse(${JSON.stringify(JSON.stringify(data))});\n`);
}
