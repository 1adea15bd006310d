import type { StatedCorrection } from '@fhir-realms/core/build';

export interface TableCorrection extends StatedCorrection {
  /** `corrected` is about the element that carries an extension, and becomes the extension's context invariant. */
  isOfContext?: true;
}

/** A release that is on no package registry. Its package holds its facts in `table/`. */
export interface TabledRelease {
  version: string;
  /** What the names of HL7's packages of it start with: `hl7.fhir.r2b`. */
  packages: string;
  corrections: readonly TableCorrection[];
  /** The URLs of published definitions that the tables leave out. */
  leftOut: readonly string[];
}
