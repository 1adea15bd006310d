import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError, type RealmManifest } from '@fhir-realms/core';
import { moduleFolders } from '@fhir-realms/core/node';

export interface InstalledRealm {
  manifest: RealmManifest;
  packageName: string;
  packageVersion: string;
  folder: string;
}

/** Most realms can be found by their package's name, which spares reading every package.json of a large project. */
const LIKELY_NAME = /fhir|realm/;

/** The realms in the user's project, then those beside this program. Finding them imports none. */
export class InstalledRealms {
  private names: Map<string, string> | undefined;
  private likely: InstalledRealm[] | undefined;
  private unlikely: InstalledRealm[] | undefined;

  constructor(
    private readonly starts: readonly string[] = [process.cwd(), import.meta.dirname],
    /** Is told of a realm whose manifest cannot be read, which is then left out. Without it, that throws. */
    private readonly onFault?: (fault: Error) => void,
  ) {}

  all(): InstalledRealm[] {
    return firstOfEachName([...this.likelyRealms(), ...this.unlikelyRealms()]);
  }

  filter(matches: (realm: InstalledRealm) => boolean): InstalledRealm[] {
    const found = firstOfEachName(this.likelyRealms()).filter(matches);
    return found.length > 0 ? found : this.all().filter(matches);
  }

  /** By the realm's name or its package's. */
  named(name: string): InstalledRealm {
    const [realm] = this.filter(({ manifest, packageName }) => manifest.name === name || packageName === name);
    if (realm) return realm;
    const names = this.all().map(({ manifest }) => manifest.name);
    const installed = names.length > 0 ? `The installed realms are ${names.sort().join(', ')}.` : 'No realm is.';
    throw new UsageError(
      `The realm "${name}" is not installed. ${installed} Add one with: npm install @fhir-realms/<name>`,
    );
  }

  /** The folder of any installed package. */
  folderOf(packageName: string): string | undefined {
    return this.packages().get(packageName);
  }

  private likelyRealms(): InstalledRealm[] {
    return (this.likely ??= this.read((name) => LIKELY_NAME.test(name)));
  }

  private unlikelyRealms(): InstalledRealm[] {
    return (this.unlikely ??= this.read((name) => !LIKELY_NAME.test(name)));
  }

  private read(isWanted: (name: string) => boolean): InstalledRealm[] {
    return [...this.packages()].flatMap(([name, folder]) => {
      try {
        return (isWanted(name) && readRealm(name, folder)) || [];
      } catch (fault) {
        if (!this.onFault) throw fault;
        this.onFault(fault as Error);
        return [];
      }
    });
  }

  /** Folders by package name. The nearest copy wins, as it does for an import. */
  private packages(): Map<string, string> {
    if (this.names) return this.names;
    this.names = new Map();
    for (const modules of new Set(this.starts.flatMap(moduleFolders))) {
      for (const name of list(modules).flatMap((entry) => withinScope(modules, entry))) {
        if (!this.names.has(name)) this.names.set(name, join(modules, name));
      }
    }
    return this.names;
  }
}

function withinScope(modules: string, entry: string): string[] {
  return entry.startsWith('@') ? list(join(modules, entry)).map((name) => `${entry}/${name}`) : [entry];
}

function list(folder: string): string[] {
  try {
    return readdirSync(folder).filter((name) => !name.startsWith('.'));
  } catch {
    return [];
  }
}

function readRealm(packageName: string, folder: string): InstalledRealm | undefined {
  let description: Buffer;
  try {
    description = readFileSync(join(folder, 'package.json'));
  } catch {
    return undefined;
  }
  if (!description.includes('"fhirRealm"')) return undefined;
  try {
    const { fhirRealm, version } = JSON.parse(description.toString()) as { fhirRealm?: string; version: string };
    if (typeof fhirRealm !== 'string') return undefined;
    const manifest = JSON.parse(readFileSync(join(folder, fhirRealm), 'utf8')) as RealmManifest;
    if (!manifest.name || !Array.isArray(manifest.canonicals) || !Array.isArray(manifest.versions)) {
      throw new Error('it needs a name, canonicals and versions');
    }
    return { manifest, packageName, packageVersion: version, folder };
  } catch (cause) {
    throw new UsageError(`Cannot read the realm manifest of ${folder}: ${(cause as Error).message}`, { cause });
  }
}

function firstOfEachName(realms: readonly InstalledRealm[]): InstalledRealm[] {
  return realms.filter((realm) => realms.find((other) => other.manifest.name === realm.manifest.name) === realm);
}
