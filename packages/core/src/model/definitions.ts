import type { Expression } from './expression.js';
import type { JsonObject } from './json.js';
import type { FindOutline } from './outline.js';
import type { Shape } from './shape.js';
import type { CodeSystemData, ValueSetData } from './terminology.js';

/**
 * The version of the compiled formats in this folder. Raise it when an older core would misread new data. Data of every
 * earlier format must still open: docs/versions.md.
 */
export const DATA_FORMAT = 1;

export interface DefinitionKinds {
  shape: Shape;
  valueSet: ValueSetData;
  codeSystem: CodeSystemData;
  questionnaire: JsonObject;
  measure: JsonObject;
  library: JsonObject;
  searchParameter: SearchParameterData;
}

export type DefinitionKind = keyof DefinitionKinds;

/** The type of resource that each kind is made from. */
export const DEFINITION_TYPES: Readonly<Record<DefinitionKind, string>> = {
  shape: 'StructureDefinition',
  valueSet: 'ValueSet',
  codeSystem: 'CodeSystem',
  questionnaire: 'Questionnaire',
  measure: 'Measure',
  library: 'Library',
  searchParameter: 'SearchParameter',
};

export const DEFINITION_KINDS = Object.keys(DEFINITION_TYPES) as readonly DefinitionKind[];

/** What other resources must agree with in a SearchParameter. */
export interface SearchParameterData {
  url: string;
  version?: string;
  type?: string;
  base?: string[];
  expression?: string;
}

/** Compiled definitions of a FHIR release, a guide or a user. The same question always gives the same object. */
export interface DefinitionSource {
  /** By `url`, for the preferred version, or by `url|version`. */
  find<Kind extends DefinitionKind>(kind: Kind, canonical: string): DefinitionKinds[Kind] | undefined;
  /** Every version held of one URL, the preferred one first. */
  versions<Kind extends DefinitionKind>(kind: Kind, url: string): DefinitionKinds[Kind][];
  /** The URLs held, without parsing anything. */
  urls(kind: DefinitionKind): string[];
  /** Why a StructureDefinition that is held is not found. Only packages hold broken ones. */
  faultOf?(canonical: string): BrokenShape | undefined;
  /** The types of all releases, in outline. Only a base has them. */
  findOutline?: FindOutline;
}

export interface BrokenShape {
  /** The computable name. */
  name: string | undefined;
  cause: string;
  /** The ancestor that is not loaded, where that is the cause. */
  missing: string | undefined;
}

/** What runs in place of a published expression, in whichever definition that is found. */
export interface Correction {
  published: string;
  expression: Expression;
  /** Only in an invariant with this key. */
  key?: string;
  /** HL7's validator runs the published one, and so do we. This one only tells when that is stricter than the text. */
  isAdvisory?: true;
}

/** A FHIR release. */
export interface FhirBase {
  /** The `DATA_FORMAT` that it was compiled to. */
  format: number;
  packageName: string;
  fhirVersion: string;
  definitions: DefinitionSource;
  corrections?: readonly Correction[];
  /** Its JSON may carry XML's comments, as `fhir_comments`. */
  allowsJsonComments?: boolean;
  /** A resource's `id` may have extensions. In later releases HL7's validator does not let that pass. */
  allowsIdExtensions?: boolean;
  /** In its Bundles, `Type/id` finds the entry with that type and id, whatever its `fullUrl`. */
  findsEntriesById?: boolean;
  /** An entry of its Bundles needs a `fullUrl` only where an invariant says so. */
  hasOptionalFullUrl?: boolean;
  /** In its JSON, a narrative that declares no namespace is in XHTML's. */
  impliesXhtmlNamespace?: boolean;
  /** Its vital signs profiles apply only to an Observation that claims them. */
  hasOptionalVitalSigns?: boolean;
  /** Its decimals and its fractions of a second have a greatest number of digits, and its base64 has no white space. */
  hasStrictFormats?: boolean;
  /** In its FHIRPath, `as` takes one item, and the case of a type's name matters. */
  hasStrictCasts?: boolean;
  /** In its Bundles, `Type/id` has no bearing on the entry whose `fullUrl` is `urn:uuid:id`. */
  keepsUuidsApart?: boolean;
  /** XML in another encoding is read, but is invalid. */
  requiresUtf8Xml?: boolean;
}

/** Asks each source in turn, so an earlier one overrides a later one. */
export function chainSources(sources: readonly DefinitionSource[]): DefinitionSource {
  return {
    find(kind, canonical) {
      for (const source of sources) {
        const found = source.find(kind, canonical);
        if (found) return found;
      }
      return undefined;
    },
    versions: (kind, url) => [...new Set(sources.flatMap((source) => source.versions(kind, url)))],
    urls: (kind) => [...new Set(sources.flatMap((source) => source.urls(kind)))],
    faultOf: (canonical) => sources.flatMap((source) => source.faultOf?.(canonical) ?? [])[0],
  };
}
