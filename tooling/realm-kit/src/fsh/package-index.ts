import type {
  FindResourceInfoOptions,
  PackageDB,
  PackageInfo,
  PackageStats,
  ResourceInfo,
  SortBy,
} from 'fhir-package-loader';

interface Entry {
  info: ResourceInfo;
  loadOrder: number;
}

/**
 * Where SUSHI looks definitions up, as maps. It answers as SUSHI's own SQLite database does, which takes longer over the
 * look-ups than SUSHI takes to compile.
 */
export class PackageIndex implements PackageDB {
  private packages: PackageInfo[] = [];
  private entries: Entry[] = [];
  /** By id, by name and by URL. */
  private byKey = new Map<string, Entry[]>();

  savePackageInfo(info: PackageInfo): void {
    this.packages.push(info);
  }

  saveResourceInfo(info: ResourceInfo): void {
    const entry = { info, loadOrder: this.entries.length };
    this.entries.push(entry);
    for (const key of new Set([info.id, info.name, info.url])) {
      if (key && !this.byKey.get(key)?.push(entry)) this.byKey.set(key, [entry]);
    }
  }

  findPackageInfos(name: string): PackageInfo[] {
    return this.packages.filter((info) => name === '*' || info.name === name);
  }

  findPackageInfo(name: string, version: string): PackageInfo | undefined {
    return this.packages.find((info) => info.name === name && info.version === version);
  }

  /** SUSHI also asks with no key, for the parent of a definition that has none. */
  findResourceInfos(key: string | undefined, options: FindResourceInfoOptions = {}): ResourceInfo[] {
    const { type = [], scope, sort = [], limit } = options;
    const [name, version] = splitVersion(key ?? '');
    const [packageName, packageVersion] = splitVersion(scope ?? '');
    return (name === '*' ? this.entries : (this.byKey.get(name) ?? []))
      .filter(
        ({ info }) =>
          (version === undefined || info.version === version) &&
          (type.length === 0 || type.some((one) => isOfType(info, one))) &&
          (!scope || info.packageName === packageName) &&
          (packageVersion === undefined || info.packageVersion === packageVersion),
      )
      .sort((one, other) => sort.reduce((order, by) => order || rank(one, by) - rank(other, by), 0))
      .slice(0, limit || undefined)
      .map(({ info }) => info);
  }

  findResourceInfo(key: string | undefined, options?: FindResourceInfoOptions): ResourceInfo | undefined {
    return this.findResourceInfos(key, options)[0];
  }

  getPackageStats(name: string, version: string): PackageStats | undefined {
    if (!this.findPackageInfo(name, version)) return undefined;
    return { name, version, resourceCount: this.findResourceInfos('*', { scope: `${name}|${version}` }).length };
  }

  clear(): void {
    this.packages = [];
    this.entries = [];
    this.byKey.clear();
  }

  optimize(): void {
    // Maps need no tuning.
  }

  async exportDB(): Promise<{ mimeType: string; data: Buffer }> {
    return { mimeType: 'application/json', data: Buffer.from(JSON.stringify(this.findResourceInfos('*'))) };
  }
}

function splitVersion(text: string): [name: string, version?: string] {
  const bar = text.indexOf('|');
  return bar < 0 ? [text] : [text.slice(0, bar), text.slice(bar + 1)];
}

/** A type is a resource type, or a flavour of StructureDefinition such as `Profile`. */
function isOfType({ resourceType, sdFlavor }: ResourceInfo, type: string): boolean {
  return resourceType === type || sdFlavor === type;
}

function rank({ info, loadOrder }: Entry, by: SortBy): number {
  if (by.sortBy === 'LoadOrder') return by['ascending'] ? loadOrder : -loadOrder;
  const types = by['types'] as string[];
  const place = types.findIndex((type) => isOfType(info, type));
  return place < 0 ? types.length : place;
}
