/**
 * The system of a value set's listed codes where their code system's URL is unknown. They then match whatever system
 * the instance gives. Write it as `compose.include.system`.
 */
export const ANY_SYSTEM = 'urn:fhir-realms:any-system';

/** A ValueSet, compiled. Plain JSON. */
export interface ValueSetData {
  url: string;
  version?: string;
  /** Absent where the value set has no definition, only an expansion or nothing. */
  include?: ConceptSet[];
  exclude?: ConceptSet[];
  /** Inactive codes are not members. */
  activeOnly?: true;
  /** Members listed ahead of time. They answer where `include` cannot. */
  expansion?: ConceptSet[];
  /** The expansion leaves members out, so it can only say yes. */
  isExpansionPartial?: true;
  /** The code system supplements that it depends on. */
  supplements?: string[];
  /** The names of the parameters that its filters take. */
  parameters?: string[];
  /** What it contains, by `#id`. */
  valueSets?: Record<string, ValueSetData>;
  codeSystems?: Record<string, CodeSystemData>;
}

/** The codes that meet every condition given: https://hl7.org/fhir/R4/valueset.html#compositions */
export interface ConceptSet {
  system?: string;
  version?: string;
  /** The value set's author stated the version. Otherwise it only tells which one came with the value set. */
  isPinned?: true;
  codes?: string[];
  /** The value set's own names for its codes, as `[code, ...names]`. */
  displays?: string[][];
  filters?: ConceptFilter[];
  valueSets?: string[];
}

export interface ConceptFilter {
  property: string;
  op: string;
  value: string;
}

/** A CodeSystem, compiled. Plain JSON. */
export interface CodeSystemData {
  url: string;
  version?: string;
  /** Further versions whose codes and displays are merged into it. */
  mergedVersions?: string[];
  /** As `urn:oid:…`. */
  oid?: string;
  /** Only a complete code system can show that a code does not exist. */
  content: 'complete' | 'fragment' | 'example' | 'not-present' | 'supplement';
  /** The canonical of the code system that it adds to. */
  supplements?: string;
  /** Unless it says that it is case-sensitive. */
  ignoresCase?: true;
  /** The types of its concepts' properties, by code. */
  properties?: Record<string, string>;
  /** Properties whose values were left out to save space. */
  omittedProperties?: string[];
  /** The operators of the filters that it declares, by code. */
  filters?: Record<string, string[]>;
  /** Flat, whatever the hierarchy. */
  concepts: Concept[];
}

export interface Concept {
  code: string;
  display?: string;
  /** Its other names, in any language. */
  designations?: string[];
  parents?: string[];
  inactive?: true;
  /** Groups other codes, and is not meant for use itself. */
  abstract?: true;
  /** As text; a Coding as its code. */
  properties?: Record<string, string[]>;
}
