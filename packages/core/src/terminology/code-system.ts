import type { CodeSystemData, Concept, ConceptFilter } from '../model/terminology.js';
import type { Answer } from './answer.js';
import { coversVersion } from './version.js';

/** What is known of a code system, which may be nothing but its URL. */
export interface CodeSystem {
  readonly url: string;
  readonly ignoresCase: boolean;
  /** Absent for a built-in code system, and for one that is not loaded. */
  readonly data?: CodeSystemData;
  has(code: string): Answer;
  concept(code: string): Concept | undefined;
  /** For a filter that needs more than the concepts' properties. */
  matches?(filter: ConceptFilter, code: string): Answer;
  /** Whether a text is one of the names of a code that it has. */
  isDisplay(code: string, display: string): Answer;
}

export function unknownCodeSystem(url: string): CodeSystem {
  return { url, ignoresCase: false, has: () => undefined, concept: () => undefined, isDisplay: () => undefined };
}

export function isSameText(one: string | undefined, other: string): boolean {
  return one === other || one?.toLowerCase() === other.toLowerCase();
}

/** The same for all the ways to write one code. */
export function keyOf(system: CodeSystem, code: string): string {
  return system.ignoresCase ? (system.concept(code)?.code ?? code.toLowerCase()) : code;
}

/** Whether a code system can speak for a version. One that states none speaks for all. */
export function isOfVersion({ data }: CodeSystem, wanted: string | undefined): boolean {
  if (wanted === undefined || data?.version === undefined) return true;
  return [data.version, ...(data.mergedVersions ?? [])].some((version) => coversVersion(wanted, version));
}

/** HL7 v2 tables in which one row, such as `NNxxx`, stands for a family of codes. */
const CODE_FAMILIES = new Map([
  ['http://terminology.hl7.org/CodeSystem/v2-0203', /^NN[A-Z]{3}$/],
  ['http://terminology.hl7.org/CodeSystem/v2-0396', /^(?:99\w{3}|(?:HL7|IBT|ISO)\d{4})$/],
]);

/** A code system that lists its concepts. */
export class ListedCodeSystem implements CodeSystem {
  readonly url: string;
  readonly ignoresCase: boolean;
  readonly data: CodeSystemData;
  private readonly concepts: Map<string, Concept>;
  /** Asked second, since a system that ignores case may still have two codes that differ only in it. */
  private readonly byLowerCase: Map<string, Concept> | undefined;

  constructor(data: CodeSystemData) {
    // What supplements another code system defines no codes, whatever it says of its content.
    this.data = data.supplements === undefined ? data : { ...data, content: 'supplement' };
    this.url = data.url;
    this.ignoresCase = data.ignoresCase === true;
    this.concepts = new Map(data.concepts.map((concept) => [concept.code, concept]));
    this.byLowerCase = data.ignoresCase && new Map(data.concepts.map((one) => [one.code.toLowerCase(), one]));
  }

  has(code: string): Answer {
    if (this.concept(code) || CODE_FAMILIES.get(this.url)?.test(code)) return true;
    return this.data.content === 'complete' ? false : undefined;
  }

  concept(code: string): Concept | undefined {
    return this.concepts.get(code) ?? this.byLowerCase?.get(code.toLowerCase());
  }

  isDisplay(code: string, display: string): Answer {
    const concept = this.concept(code);
    if (concept?.display === undefined) return undefined;
    return isSameText(concept.display, display) || !!concept.designations?.some((name) => isSameText(name, display));
  }
}
