import type { Expression } from './expression.js';
import type { JsonValue } from './json.js';

/** A StructureDefinition, compiled: its complete snapshot as a tree, without prose. Plain JSON. */
export interface Shape {
  url: string;
  version?: string;
  /** The computable name. */
  name: string;
  /** The type that it defines or constrains: `Patient`, `Extension`, `string`. */
  type: string;
  kind: 'primitive-type' | 'complex-type' | 'resource' | 'logical';
  abstract?: true;
  /** Constrains its type, where other shapes define theirs. */
  isProfile?: true;
  /** A profile that adds only obligations, for other profiles to inherit. */
  isForObligations?: true;
  /** The canonical of the shape that it derives from. */
  base?: string;
  /** Where an extension may be used. */
  contexts?: ExtensionContext[];
  contextInvariants?: Expression[];
  /** Further profiles that an instance must meet. */
  imposes?: string[];
  /** The elements of its differential, or its base's, that could not be applied, some for lack of a `missing` profile. */
  skipped?: { id: string; cause: string; missing?: string }[];
  root: ElementShape;
}

export interface ExtensionContext {
  type: 'element' | 'extension' | 'fhirpath';
  expression: string;
}

export interface ElementShape {
  /** `Patient.identifier:mrn.system` */
  id: string;
  /** The last part of the path: `system`, `value[x]`. */
  name: string;
  /** In full for a reslice: `mrn/local`. */
  sliceName?: string;
  /** Absent means 0. */
  min?: number;
  /** Absent means unbounded. */
  max?: number;
  /** The base element repeats, so JSON holds an array whatever `max` says. */
  repeats?: true;
  /** Absent on a root and beside `contentReference`. Always FHIR types, never FHIRPath's `System` ones. */
  types?: TypeShape[];
  /** `#id` within this shape, or `canonical#id`. */
  contentReference?: string;
  /** All children, in order; absent where they are just those of the type. A primitive's `value` is one of them. */
  children?: ElementShape[];
  slicing?: Slicing;
  /** Each complete in itself. Reslices are the slices of a slice; `valueQuantity` is a slice of `value[x]`. */
  slices?: ElementShape[];
  fixed?: TypedValue;
  pattern?: TypedValue;
  minValue?: TypedValue;
  maxValue?: TypedValue;
  minLength?: number;
  maxLength?: number;
  /** A profile's pattern for the whole value. The formats of the primitive types themselves are code. */
  regex?: string;
  binding?: Binding;
  /** Without ele-1 and ext-1, which hold everywhere and are code. */
  invariants?: Invariant[];
  mustSupport?: true;
  isModifier?: true;
  /** An attribute in XML, so it can have no extensions. */
  xmlAttribute?: true;
  /** A primitive that extensions may not stand in for. */
  mustHaveValue?: true;
  /** The only extensions that may stand in for a primitive's value. */
  valueAlternatives?: string[];
  /** The values of other extensions that state a rule, by the extension's URL. */
  ruleExtensions?: Record<string, JsonValue[]>;
}

export interface TypeShape {
  code: string;
  /** The value must meet one of these. `canonical#id` names an element within a profile. */
  profiles?: string[];
  /** What a reference points to must meet one of these. */
  targetProfiles?: string[];
  aggregation?: ('contained' | 'referenced' | 'bundled')[];
  versioning?: 'independent' | 'specific';
}

export interface TypedValue {
  /** The FHIR type: `uri`, `CodeableConcept`. */
  type: string;
  value: JsonValue;
}

export interface Slicing {
  discriminators: Discriminator[];
  rules: 'open' | 'closed' | 'openAtEnd';
  ordered?: true;
}

export interface Discriminator {
  type: 'value' | 'pattern' | 'exists' | 'type' | 'profile' | 'position';
  path: string;
}

export type BindingStrength = 'required' | 'extensible' | 'preferred' | 'example';

export interface Binding {
  strength: BindingStrength;
  valueSet?: string;
  maxValueSet?: string;
  additional?: AdditionalBinding[];
}

export interface AdditionalBinding {
  purpose: string;
  valueSet: string;
  /** UsageContexts that limit where it applies. */
  usage?: JsonValue[];
  /** One repeat of the element is enough to meet it. */
  any?: true;
}

export interface Invariant {
  key: string;
  severity: 'error' | 'warning';
  bestPractice?: true;
  /** What it requires, for the message. */
  human?: string;
  expression: Expression;
}
