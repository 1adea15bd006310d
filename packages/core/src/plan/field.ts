import { choiceKey } from '../definitions/extensions.js';
import type { ElementShape } from '../model/shape.js';
import type { Layer } from './layer.js';
import type { Plan } from './plan.js';

/** A child element of a plan, with what every layer says of it. */
export class Field {
  /** As in FHIRPath: `given`, `value`. */
  readonly name: string;
  /** The base specification's definition. */
  readonly element: ElementShape;
  readonly isChoice: boolean;
  readonly repeats: boolean;
  /** One for each type of a choice; otherwise one. */
  readonly properties: readonly Property[];

  constructor(
    readonly owner: Plan,
    readonly layers: readonly [Layer, ...Layer[]],
    /** Its place among the owner's fields. */
    readonly order: number,
  ) {
    const { element, shape } = layers[0];
    this.element = element;
    this.isChoice = element.name.endsWith('[x]');
    this.name = this.isChoice ? element.name.slice(0, -3) : element.name;
    this.repeats = element.repeats === true;
    const typed = element.contentReference ? owner.registry.layerAt(element.contentReference, shape)?.element : element;
    const types = [...new Set(typed?.types?.map(({ code }) => code) ?? ['Element'])];
    this.properties = types.map((type) => new Property(this, type));
  }
}

/** A field with one of its types, which is what a JSON property or an XML element names. */
export class Property {
  /** `given`, `valueQuantity` */
  readonly key: string;
  /** Where JSON keeps a primitive's id and extensions: `_given`. Absent for other types. */
  readonly extrasKey: string | undefined;
  /** As it continues a FHIRPath: `.given`, `.value.ofType(Quantity)`. */
  readonly pathStep: string;
  private madePlan: Plan | undefined = undefined;

  constructor(
    readonly field: Field,
    readonly type: string,
  ) {
    const initial = type.charAt(0);
    this.key = field.isChoice ? choiceKey(field.name, type) : field.name;
    this.pathStep = field.isChoice ? `.${field.name}.ofType(${type})` : `.${field.name}`;
    // Primitive types, and no others, start with a small letter: https://hl7.org/fhir/R4/datatypes.html
    this.extrasKey = initial === initial.toLowerCase() ? `_${this.key}` : undefined;
  }

  /** For a resource within a resource, this is the abstract `Resource`; `nodeFor` finds the real type. */
  get plan(): Plan {
    return (this.madePlan ??= this.field.owner.registry.plan(this.type, this.field.layers));
  }
}
