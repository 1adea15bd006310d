import type { Implied } from '../check/run.js';
import { compileDefinitions } from '../compile/index.js';
import { compilePackages } from '../compile/packages.js';
import { urlIn } from '../definitions/extensions.js';
import { Readings } from '../errata/readings.js';
import { chainSources, type DefinitionSource, type FhirBase } from '../model/definitions.js';
import { objectsAt, stringAt, type JsonObject } from '../model/json.js';
import type { Limits } from '../model/options.js';
import type { Realm } from '../model/realm.js';
import { UsageError } from '../model/usage-error.js';
import { Registry } from '../plan/registry.js';
import type { Input } from '../read/document.js';
import { checkFormat } from './check-format.js';
import { readDefinitions } from './read-definitions.js';

export interface Sources {
  /** Each brings its FHIR base, and applies its default profiles. */
  realms?: readonly Realm[] | undefined;
  /** Realms whose profiles apply only where they are named. */
  availableRealms?: readonly Realm[] | undefined;
  /** Needed only when there is no realm. */
  base?: FhirBase | undefined;
  /** Your own profiles, terminology and questionnaires, or Bundles of them. A broken one throws at once. */
  definitions?: readonly Input[] | undefined;
  /**
   * The resources of whole packages. Each is compiled when it is first needed, and a broken one is not checked. A list's
   * ImplementationGuide gives its global profiles, and the packages that its references resolve through.
   */
  packages?: readonly (readonly Input[])[] | undefined;
}

/** What validates the resources of one FHIR release. */
export interface Engine extends Implied {
  registry: Registry;
  readings: Readings;
  /** Its release was asked for, by `base` or `realms`, and not merely available. */
  isAsked: boolean;
}

/** One for each FHIR release among the sources. The user's definitions are for the first. */
export function createEngines(sources: Sources, limits: Limits): [Engine, ...Engine[]] {
  const { realms = [], availableRealms = [], base } = sources;
  const allRealms = [...realms, ...availableRealms];
  allRealms.forEach(checkRealm);
  const asked = [...(base ? [base] : []), ...realms.map((realm) => realm.base)];
  const bases = [...asked, ...availableRealms.map((realm) => realm.base)];
  bases.forEach(checkFormat);

  const releases = bases.filter((one, index) => bases.findIndex((other) => isSameRelease(one, other)) === index);
  const [first, ...others] = releases.map((release, index): Engine => {
    const own = allRealms.filter((realm) => isSameRelease(realm.base, release));
    const shipped = new Registry(release, own);
    const read = (inputs: readonly Input[] = [], option: string): JsonObject[] =>
      index === 0 ? readDefinitions(inputs, option, shipped, limits) : [];
    const packages = (sources.packages ?? []).map((list, at) => read(list, `packages[${at}]`));
    const definitions = read(sources.definitions, 'definitions');
    const { registry, globalProfiles } = addOwn(packages, definitions, shipped);
    return {
      registry,
      readings: new Readings(
        registry,
        (intended) => addOwn(packages, definitions, new Registry(release, intended)).registry,
      ),
      defaultsFrom: own.filter((realm) => realms.includes(realm)),
      globalProfiles,
      isAsked: asked.some((one) => isSameRelease(one, release)),
    };
  });
  if (!first) {
    throw new UsageError("A validator needs `realms`, or a `base` such as `r4` from '@fhir-realms/fhir-r4'.");
  }
  return [first, ...others];
}

function isSameRelease(one: FhirBase, other: FhirBase): boolean {
  return one.fhirVersion === other.fhirVersion;
}

function addOwn(
  packages: JsonObject[][],
  own: JsonObject[],
  below: Registry,
): Pick<Engine, 'registry' | 'globalProfiles'> {
  const packaged = packages.some((list) => list.length > 0) ? compilePackages(packages, below.definitions) : undefined;
  const sources: DefinitionSource[] = packaged ? [packaged] : [];
  if (own.length > 0) {
    const context = chainSources([...sources, below.definitions]);
    sources.unshift(compileDefinitions(own, context, { eager: true, lenient: true }));
  }
  const globalProfiles = new Map<string, string[]>();
  for (const [index, list] of [...packages, own].entries()) {
    for (const [type, stated] of globalProfilesIn(list)) {
      const profile = packaged?.linkerOf(index)('shape', stated) ?? stated;
      globalProfiles.set(type, [...new Set([...(globalProfiles.get(type) ?? []), profile])]);
    }
  }
  return { registry: sources.length > 0 ? new Registry(below.base, below.realms, sources) : below, globalProfiles };
}

function* globalProfilesIn(resources: readonly JsonObject[]): Generator<[type: string, profile: string]> {
  for (const guide of resources.filter((resource) => resource['resourceType'] === 'ImplementationGuide')) {
    for (const global of objectsAt(guide, 'global')) {
      const [type, profile] = [stringAt(global, 'type'), urlIn(global['profile'])];
      if (type && profile) yield [type, profile];
    }
  }
}

function checkRealm(realm: Realm): void {
  if (typeof realm?.format !== 'number') {
    throw new UsageError("Each of `realms` must be a realm package's `realm` export: import { realm } from '…'.");
  }
  checkFormat(realm);
}
