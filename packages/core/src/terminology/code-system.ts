import type { CodeSystemData, Concept, ConceptFilter } from '../model/terminology.js';
import type { Answer } from './answer.js';

/** What is known of a code system, which may be nothing but its URL. */
export interface CodeSystem {
  readonly url: string;
  readonly ignoresCase: boolean;
  /** Absent for a built-in code system, and for one that is not at hand. */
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

/** HL7 v2 tables in which one row, such as `NNxxx`, stands for a family of codes. */
const CODE_FAMILIES = new Map([
  ['http://terminology.hl7.org/CodeSystem/v2-0203', /^NN[A-Z]{3}$/],
  ['http://terminology.hl7.org/CodeSystem/v2-0396', /^(?:99\w{3}|(?:HL7|IBT|ISO)\d{4})$/],
]);

/** A code system that lists its concepts. */
export class ListedCodeSystem implements CodeSystem {
  readonly url: string;
  readonly ignoresCase: boolean;
  private readonly concepts: Map<string, Concept>;

  constructor(readonly data: CodeSystemData) {
    this.url = data.url;
    this.ignoresCase = data.ignoresCase === true;
    this.concepts = new Map(data.concepts.map((concept) => [this.keyOf(concept.code), concept]));
  }

  has(code: string): Answer {
    if (this.concept(code) || CODE_FAMILIES.get(this.url)?.test(code)) return true;
    return this.data.content === 'complete' ? false : undefined;
  }

  concept(code: string): Concept | undefined {
    return this.concepts.get(this.keyOf(code));
  }

  isDisplay(code: string, display: string): Answer {
    const concept = this.concept(code);
    if (concept?.display === undefined) return undefined;
    return isSameText(concept.display, display) || !!concept.designations?.some((name) => isSameText(name, display));
  }

  private keyOf(code: string): string {
    return this.ignoresCase ? code.toLowerCase() : code;
  }
}
