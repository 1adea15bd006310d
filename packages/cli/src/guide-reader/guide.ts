import {
  CORE_STRUCTURES,
  listRules,
  parseCanonical,
  type FhirBase,
  type ProfileRule,
  type Realm,
  type Shape,
} from '@fhir-realms/core';
import { listCodes, Registry, rulesAt, type RulesAt } from '@fhir-realms/core/build';

export interface Code {
  system: string;
  code: string;
}

/** One version of a realm, or a bare FHIR release, to be read rather than validated against. */
export class Guide {
  readonly registry: Registry;
  /** `medme 0.9.25`, or `FHIR 4.0.1`. */
  readonly label: string;

  constructor(
    readonly base: FhirBase,
    readonly realm?: Realm,
  ) {
    this.registry = new Registry(base, realm ? [realm] : []);
    this.label = realm ? `${realm.name} ${realm.guideVersion}` : `FHIR ${base.fhirVersion}`;
  }

  static of(realm: Realm): Guide {
    return new Guide(realm.base, realm);
  }

  /** Its own profiles and extensions. */
  shapes(): Shape[] {
    const { definitions } = this.realm ?? this.base;
    return definitions.urls('shape').flatMap((url) => definitions.find('shape', url) ?? []);
  }

  /** What a profile requires beyond FHIR's own type. */
  rulesOf(shape: Shape): ProfileRule[] {
    return listRules(shape, this.registry.definitions);
  }

  at(shape: Shape, id: string): RulesAt | undefined {
    return rulesAt(shape, id, this.registry.definitions);
  }

  /** A shape, then those that it derives from. */
  lineage(canonical: string): Shape[] {
    const shapes = new Set<Shape>();
    let shape = this.registry.shape(canonical);
    for (; shape && !shapes.has(shape); shape = this.registry.shape(shape.base ?? '')) shapes.add(shape);
    return [...shapes];
  }

  /** Nothing where they cannot be listed. */
  codesOf(valueSet: string): Code[] | undefined {
    return listCodes(this.registry, valueSet, Infinity);
  }

  /** What `explain` takes for a profile: the realm's name for it, or the end of one of FHIR's own URLs. */
  nameOf(canonical: string): string {
    const { url, version } = parseCanonical(canonical);
    const name = Object.entries(this.realm?.profiles ?? {}).find(([, own]) => own === url)?.[0];
    const isUsual = version === undefined || this.registry.shape(url)?.version === version;
    return (name ?? url.replace(CORE_STRUCTURES, '')) + (isUsual ? '' : `|${version}`);
  }
}
