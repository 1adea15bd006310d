import { CORE_STRUCTURES, parseCanonical } from '../model/canonical.js';
import { chainSources, type BrokenShape, type DefinitionSource, type FhirBase } from '../model/definitions.js';
import { findPart } from '../model/find-element.js';
import type { Realm } from '../model/realm.js';
import type { ElementShape, Shape } from '../model/shape.js';
import { latestFirst } from '../model/version.js';
import { crossVersionExtensions } from './cross-version.js';
import type { Layer } from './layer.js';
import { Plan } from './plan.js';
import { rememberingSource } from './remembering-source.js';

const HL7_STRUCTURE = /^http:\/\/(?:hl7\.org\/fhir|terminology\.hl7\.org)\/StructureDefinition\//;

/** Everything that one validator knows about one FHIR release, and the plans that it has made from that. */
export class Registry {
  /** The given sources, then the realms', then the release's. */
  readonly definitions: DefinitionSource;
  private readonly types = new Map<string, Plan>();
  private readonly plans = new Map<string, Plan>();
  private readonly layers = new Map<ElementShape, Layer>();
  private readonly services = new Map<unknown, unknown>();

  constructor(
    readonly base: FhirBase,
    readonly realms: readonly Realm[] = [],
    readonly sources: readonly DefinitionSource[] = [],
  ) {
    const ofRealms = realms.map((realm) => yieldingTo(base, realm.definitions));
    const derived = [standIns(base), crossVersionExtensions(base.definitions)];
    const chain = chainSources([...sources, ...ofRealms, base.definitions, ...derived]);
    this.definitions = rememberingSource(chain);
  }

  /** The one instance of a class that keeps what it works out for as long as this registry lives. */
  service<Service>(Class: new (registry: Registry) => Service): Service {
    let service = this.services.get(Class) as Service | undefined;
    if (!service) this.services.set(Class, (service = new Class(this)));
    return service;
  }

  /** A version may be given in part: `url|1.2` finds the latest 1.2.x. */
  shape(canonical: string): Shape | undefined {
    const exact = this.definitions.find('shape', canonical);
    if (exact || !canonical.includes('|')) return exact;
    const { url, version } = parseCanonical(canonical);
    return this.definitions
      .versions('shape', url)
      .filter((shape) => shape.version?.startsWith(`${version}.`))
      .sort((one, other) => latestFirst(one.version, other.version))[0];
  }

  /** Why a profile that is loaded cannot be used. */
  faultOf(reference: string): BrokenShape | undefined {
    return this.definitions.faultOf?.(reference.replace(/#.*/, ''));
  }

  /** The release's own definition of a type, or that of a custom resource which is loaded under FHIR's URL. */
  typeShape(type: string): Shape | undefined {
    if (type.includes('|')) return undefined;
    const own = this.base.definitions.find('shape', CORE_STRUCTURES + type);
    if (own) return own;
    const loaded = this.definitions.find('shape', CORE_STRUCTURES + type);
    return loaded?.kind === 'resource' && !loaded.isProfile && loaded.type === type ? loaded : undefined;
  }

  /** A type followed by its ancestors: `Age`, `Quantity`, `Element`. */
  ancestry(type: string): string[] {
    const names = [type];
    for (let shape = this.typeShape(type); shape?.base;) {
      shape = this.base.definitions.find('shape', shape.base);
      if (shape) names.push(shape.url.slice(CORE_STRUCTURES.length));
    }
    return names;
  }

  /** The plan for a value of a type that no element or profile constrains. */
  typePlan(type: string): Plan | undefined {
    let plan = this.types.get(type);
    if (!plan && this.typeShape(type)) this.types.set(type, (plan = this.plan(type, [])));
    return plan;
  }

  /** The plan for a `resourceType`, if a resource can have it. */
  resourcePlan(type: unknown): Plan | undefined {
    const plan = typeof type === 'string' ? this.typePlan(type) : undefined;
    return plan?.isConcreteResource ? plan : undefined;
  }

  /** The one plan for these layers. Sharing it is what lets recursive structures end. */
  plan(type: string, stated: readonly Layer[]): Plan {
    const key = `${type} ${stated.map((layer) => layer.id).join()}`;
    let plan = this.plans.get(key);
    if (!plan) this.plans.set(key, (plan = new Plan(this, type, stated)));
    return plan;
  }

  layer(shape: Shape, element: ElementShape = shape.root): Layer {
    let layer = this.layers.get(element);
    if (!layer) this.layers.set(element, (layer = { id: this.layers.size, shape, element }));
    return layer;
  }

  /** The layer for `canonical`, `canonical#id`, or `#id` within a shape. */
  layerAt(reference: string, within?: Shape): Layer | undefined {
    const [canonical, id] = reference.split('#');
    const shape = canonical ? this.shape(canonical) : within;
    const element = shape && (id === undefined ? shape.root : findPart(shape.root, id));
    return element && this.layer(shape, element);
  }
}

/** A guide's copy of one of FHIR's own structures applies only where its version is named, as its profiles do. */
function yieldingTo({ definitions: own }: FhirBase, guide: DefinitionSource): DefinitionSource {
  return {
    ...chainSources([guide]),
    find(kind, canonical) {
      const found = guide.find(kind, canonical);
      return (found && kind === 'shape' && canonical.startsWith(CORE_STRUCTURES) && own.find(kind, canonical)) || found;
    },
  };
}

/** Guides pin HL7's extensions to the pack that they were built with. The built-in version stands in for any other. */
function standIns({ definitions, fhirVersion }: FhirBase): DefinitionSource {
  return {
    ...chainSources([]),
    find(kind, canonical) {
      const { url, version } = parseCanonical(canonical);
      if (kind !== 'shape' || version === undefined || !HL7_STRUCTURE.test(url)) return undefined;
      const held = definitions.versions('shape', url);
      const isOfPack = held[0]?.isProfile && (held[0].type === 'Extension' || held[0].version !== fhirVersion);
      const isPartial = held.some((shape) => shape.version?.startsWith(`${version}.`));
      return isOfPack && !isPartial ? definitions.find(kind, url) : undefined;
    },
  };
}
