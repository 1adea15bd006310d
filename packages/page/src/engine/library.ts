import {
  chainSources,
  claimOf,
  compileDefinitions,
  createValidator,
  isObject,
  RELEASES,
  type DefinitionSource,
  type FhirBase,
  type JsonObject,
  type Realm,
  type Validator,
} from '@fhir-realms/core';
import { importBeside, type Choice, type SiteIndex, type SiteRealm } from '../site-index.js';

/** A validator with what it was made from. */
export interface Context {
  validator: Validator;
  base: FhirBase;
  realms: Realm[];
  /** The site's own definitions. */
  own: DefinitionSource;
  definitions: DefinitionSource;
}

interface Wanted {
  entry: SiteRealm;
  version: string | undefined;
}

/** Imports a realm when it is picked, or when a profile's URL points to it, and no sooner. */
export class Library {
  private readonly contexts = new Map<string, Context>();

  constructor(readonly index: SiteIndex) {}

  entryOf({ realm }: Choice): SiteRealm | undefined {
    return this.index.realms.find(({ manifest }) => manifest.name === realm);
  }

  async contextFor(choice: Choice, profiles: readonly string[]): Promise<Context> {
    const picked = this.entryOf(choice);
    const named = profiles.flatMap((profile) =>
      this.index.realms.flatMap((entry): Wanted[] => {
        const claim = claimOf(entry.manifest, profile);
        // Of the picked realm, another guide version is needed only where the profile points to it.
        return claim && (entry !== picked || claim.guideVersion) ? [{ entry, version: claim.guideVersion }] : [];
      }),
    );
    const all = [...(picked ? [{ entry: picked, version: choice.version }] : []), ...named];
    const release = (picked ? undefined : choice.fhirVersion) ?? all[0]?.entry.manifest.fhirVersion;
    const sameRelease = all.filter(({ entry }) => entry.manifest.fhirVersion === release);
    const wanted = new Map(sameRelease.map((one) => [nameOf(one), one]));
    const key = [release, picked !== undefined, ...wanted.keys()].join(' ');
    const context = this.contexts.get(key) ?? (await this.build([...wanted.values()], picked ? 1 : 0, release));
    this.contexts.set(key, context);
    return context;
  }

  private async build(wanted: readonly Wanted[], pickedCount: number, release: string | undefined): Promise<Context> {
    const { options, packages: packagesModule } = this.index;
    const realms = await Promise.all(wanted.map((one) => this.load(one)));
    const base = realms[0]?.base ?? (await this.loadBase(release));
    const { packages } = packagesModule
      ? await importBeside<{ packages: (JsonObject | string)[][] }>(packagesModule)
      : { packages: [] };
    const validator = createValidator({
      ...options,
      base,
      realms: realms.slice(0, pickedCount),
      availableRealms: realms.slice(pickedCount),
      packages,
    });
    const shipped = chainSources([...realms, base].map(({ definitions }) => definitions));
    const own = compileDefinitions(packages.flat().filter(isObject), shipped, { lenient: true });
    return { validator, base, realms, own, definitions: chainSources([own, shipped]) };
  }

  private async load({ entry, version }: Wanted): Promise<Realm> {
    const { realm } = await importBeside<{ realm: Realm }>(entry.module);
    const versioned = version === undefined ? realm : realm.at(version);
    const declared = entry.manifest.settings ?? {};
    const settings = Object.entries(this.index.settings).filter(([name]) => Object.hasOwn(declared, name));
    return settings.length > 0 ? versioned.with(Object.fromEntries(settings)) : versioned;
  }

  private async loadBase(release = ''): Promise<FhirBase> {
    const path = this.index.bases[release] ?? this.index.base;
    const exported = await importBeside<Record<string, FhirBase>>(path);
    const [base] = RELEASES.flatMap(({ exportName }) => exported[exportName] ?? []);
    if (!base) throw new Error(`${path} exports no FHIR base.`);
    return base;
  }
}

function nameOf({ entry: { manifest }, version }: Wanted): string {
  return `${manifest.name}@${version ?? manifest.versions[0]?.version}`;
}
