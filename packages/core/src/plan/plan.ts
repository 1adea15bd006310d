import type { ElementShape, TypeShape } from '../model/shape.js';
import { CodeableReferenceParts } from './codeable-reference.js';
import { Field, type Property } from './field.js';
import type { Layer } from './layer.js';
import type { Registry } from './registry.js';

/** All that a value of one type must meet at one place: the layers of the base and of every profile, taken together. */
export class Plan {
  readonly kind: 'primitive' | 'complex' | 'resource';
  readonly isConcreteResource: boolean;
  /** The stated layers, then those that they bring: content references, the type's definition and its profiles. */
  readonly layers: readonly Layer[];
  /** The type followed by its ancestors. */
  readonly ancestry: readonly string[];
  /** The walk keeps its closure for this plan here, which saves it a lookup for each value. */
  walker: unknown = undefined;
  private madeFields: Field[] | undefined = undefined;
  private byKey: Map<string, Property> | undefined = undefined;
  private byName: Map<string, Field> | undefined = undefined;
  private readonly extended = new Map<Layer, Plan>();

  constructor(
    readonly registry: Registry,
    readonly type: string,
    /** The layers of the element itself, the base specification's first. */
    readonly stated: readonly Layer[],
  ) {
    const shape = registry.typeShape(type);
    this.kind = shape?.kind === 'primitive-type' ? 'primitive' : shape?.kind === 'resource' ? 'resource' : 'complex';
    this.isConcreteResource = this.kind === 'resource' && !shape?.abstract && !shape?.isProfile;
    this.ancestry = registry.ancestry(type);
    this.layers = this.gatherLayers();
  }

  /** The element's id in the base specification: `Patient.contact`, `HumanName.given`; for a root, its type. */
  get basePath(): string {
    const first = this.stated[0];
    return first && !first.shape.isProfile ? first.element.id : this.type;
  }

  /** The layers and, for a primitive, what they say of its `value`. */
  get valueLayers(): readonly Layer[] {
    if (this.kind !== 'primitive') return this.layers;
    return this.layers.flatMap((layer) => {
      const value = layer.element.children?.find((child) => child.name === 'value');
      return value ? [layer, this.registry.layer(layer.shape, value)] : layer;
    });
  }

  /** The children, in the order that XML requires. A primitive's are `id` and `extension`. */
  get fields(): readonly Field[] {
    return (this.madeFields ??= this.makeFields());
  }

  /** The child with a FHIRPath name: `given`, `value`. */
  field(name: string): Field | undefined {
    this.byName ??= new Map(this.fields.map((field) => [field.name, field]));
    return this.byName.get(name);
  }

  /** The child with a JSON or XML name: `given`, `valueQuantity`. */
  property(key: string): Property | undefined {
    this.byKey ??= new Map(this.fields.flatMap((field) => field.properties.map((one) => [one.key, one] as const)));
    return this.byKey.get(key);
  }

  is(type: string): boolean {
    return this.ancestry.includes(type);
  }

  /** This plan with one more layer: a slice, a profile or an extension's definition. */
  with(layer: Layer): Plan {
    let plan = this.extended.get(layer);
    if (!plan) {
      plan = this.layers.includes(layer) ? this : this.registry.plan(this.type, [...this.stated, layer]);
      this.extended.set(layer, plan);
    }
    return plan;
  }

  /** What an element says of this plan's type, among those that it allows. */
  typeIn(element: ElementShape): TypeShape | undefined {
    const types = element.types ?? [];
    return types.find(({ code }) => code === this.type) ?? types.find(({ code }) => this.is(code));
  }

  private gatherLayers(): Layer[] {
    const { registry } = this;
    const layers = new Set(this.stated);
    const definition = registry.typeShape(this.type);
    if (definition) layers.add(registry.layer(definition));
    // A Set's iteration reaches what is added during it, so profiles of profiles are followed, once each.
    for (const { shape, element } of layers) {
      const referenced = element.contentReference && registry.layerAt(element.contentReference, shape);
      if (referenced) layers.add(referenced);
      const profiles = this.typeIn(element)?.profiles ?? [];
      const required = [
        ...(profiles.length === 1 ? profiles : []),
        ...((element === shape.root && shape.imposes) || []),
      ];
      for (const canonical of required) {
        const profile = registry.layerAt(canonical);
        if (profile && this.canMeet(profile)) layers.add(profile);
      }
    }
    return [...layers];
  }

  /** Whether a profile is for this plan's type. */
  canMeet({ shape, element }: Layer): boolean {
    return element !== shape.root || this.is(shape.type);
  }

  private makeFields(): Field[] {
    const byName = new Map<string, Layer[]>();
    // The base specification decides which children exist, and their order. Its fullest list is the element's own
    // for a backbone element, and the type's otherwise.
    const childCount = (layer: Layer): number => layer.element.children?.length ?? 0;
    const own = this.layers.filter(({ shape }) => !shape.isProfile || shape === this.registry.typeShape(this.type));
    const [defining] = own.sort((one, other) => childCount(other) - childCount(one));
    if (!defining) return [];
    for (const child of defining.element.children ?? []) {
      if (this.kind !== 'primitive' || child.name !== 'value') {
        byName.set(child.name, [this.registry.layer(defining.shape, child)]);
      }
    }
    for (const { shape, element } of this.layers) {
      if (element === defining.element || !shape.isProfile) continue;
      for (const child of element.children ?? []) byName.get(child.name)?.push(this.registry.layer(shape, child));
    }
    for (const { shape, element } of this.type === 'CodeableReference' ? this.layers : []) {
      for (const part of this.registry.service(CodeableReferenceParts).of(element)) {
        byName.get(part.name)?.push(this.registry.layer(shape, part));
      }
    }
    return [...byName.values()].map((layers, order) => new Field(this, layers as [Layer, ...Layer[]], order));
  }
}
