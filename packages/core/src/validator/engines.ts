import type { Implied } from '../check/run.js';
import { compileDefinitions } from '../compile/index.js';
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
  /** The resources of whole packages. Each is compiled when it is first needed. */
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
    const [packaged, definitions] = [
      read(sources.packages?.flat(), 'packages'),
      read(sources.definitions, 'definitions'),
    ];
    const withOwn = (below: Registry): Registry => {
      const added = compileOwn(packaged, definitions, below.definitions);
      return added.length > 0 ? new Registry(release, below.realms, added) : below;
    };
    const registry = withOwn(shipped);
    return {
      registry,
      readings: new Readings(registry, (intended) => withOwn(new Registry(release, intended))),
      defaultsFrom: own.filter((realm) => realms.includes(realm)),
      globalProfiles: globalProfilesIn([...packaged, ...definitions]),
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

function compileOwn(packaged: JsonObject[], own: JsonObject[], shipped: DefinitionSource): DefinitionSource[] {
  const sources = packaged.length > 0 ? [compileDefinitions(packaged, shipped, { lenient: true })] : [];
  if (own.length === 0) return sources;
  return [compileDefinitions(own, chainSources([...sources, shipped]), { eager: true, lenient: true }), ...sources];
}

function globalProfilesIn(resources: readonly JsonObject[]): Map<string, string[]> {
  const byType = new Map<string, string[]>();
  for (const guide of resources.filter((resource) => resource['resourceType'] === 'ImplementationGuide')) {
    for (const global of objectsAt(guide, 'global')) {
      const type = stringAt(global, 'type');
      const profile = stringAt(global, 'profile') ?? stringAt(global['profile'], 'reference');
      if (type && profile) byType.set(type, [...(byType.get(type) ?? []), profile]);
    }
  }
  return byType;
}

function checkRealm(realm: Realm): void {
  if (typeof realm?.format !== 'number') {
    throw new UsageError("Each of `realms` must be a realm package's `realm` export: import { realm } from '…'.");
  }
  checkFormat(realm);
}
