import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UsageError, type JsonObject, type RealmManifest } from '@fhir-realms/core';
import type { SiteIndex, SiteRealm } from '@fhir-realms/page/site-index';
import { linkModule } from './link-modules.js';

/** Files by their path below the page's folder. */
export type Site = Map<string, Buffer>;

export const INDEX_MODULE = 'site-index.js';

export interface SiteContent extends Pick<SiteIndex, 'settings' | 'options' | 'start'> {
  realms: readonly RealmPackage[];
  /** The main file of the FHIR base for a resource that belongs to no realm. */
  base: string;
  /** The main file of each base that the user may pick in its place, by FHIR version. */
  bases?: Readonly<Record<string, string>>;
  /** Further definitions. */
  packages: readonly (JsonObject | string)[][];
  /** Is told of each realm that a browser cannot run, which is left out. */
  log(message: string): void;
}

export interface RealmPackage {
  manifest: RealmManifest;
  packageName: string;
  /** The file that it exports under a subpath. */
  entryOf(subpath: '.' | './fixtures'): string | undefined;
}

/** The built page, the realms' own modules, and the index by which the one finds the others. */
export async function buildSite(content: SiteContent): Promise<Site> {
  const { base, packages, settings, options, start, log } = content;
  const site = readPage();
  const realms: SiteRealm[] = [];
  for (const realm of content.realms) {
    try {
      realms.push(await linkRealm(realm, site));
    } catch (error) {
      log(`The page leaves out the realm ${realm.manifest.name}: ${(error as Error).message}`);
    }
  }

  const bases: SiteIndex['bases'] = {};
  for (const [fhirVersion, entry] of Object.entries(content.bases ?? {}))
    bases[fhirVersion] = await linkModule(entry, site);

  const index: SiteIndex = { realms, base: await linkModule(base, site), bases, settings, options, start };
  if (packages.length > 0) {
    index.packages = 'modules/packages.js';
    site.set(index.packages, dataModule('packages', packages));
  }
  return site.set(INDEX_MODULE, dataModule('index', index));
}

async function linkRealm({ manifest, packageName, entryOf }: RealmPackage, site: Site): Promise<SiteRealm> {
  const [main, fixtures] = [entryOf('.'), entryOf('./fixtures')];
  if (!main) throw new Error(`${packageName} has no main entry`);
  return { manifest, module: await linkModule(main, site), fixtures: fixtures && (await linkModule(fixtures, site)) };
}

function readPage(): Site {
  const folder = fileURLToPath(new URL('dist', import.meta.resolve('@fhir-realms/page/package.json')));
  try {
    const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    const paths = files.map(({ parentPath, name }) => join(parentPath, name));
    return new Map(paths.map((path) => [relative(folder, path).replaceAll(sep, '/'), readFileSync(path)]));
  } catch (cause) {
    throw new UsageError(`Cannot read the built page in ${folder}: ${(cause as Error).message}`, { cause });
  }
}

/** Data as a module, because the page's policy allows no `fetch` at all. */
function dataModule(name: string, data: unknown): Buffer {
  return Buffer.from(`export const ${name} = JSON.parse(${JSON.stringify(JSON.stringify(data))});\n`);
}
