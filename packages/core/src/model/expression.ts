import type { JsonValue } from './json.js';

/** A FHIRPath expression, parsed ahead of time so that validation need not load a parser. */
export interface Expression {
  text: string;
  /** Absent where only `fhirpath` itself can evaluate it. */
  tree?: JsonValue;
}
