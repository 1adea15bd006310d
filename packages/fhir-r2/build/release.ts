import type { TabledRelease } from '@fhir-realms/base-kit';

/** It has no FHIRPath to correct: `table/invariant-texts.txt` states its invariants in FHIRPath. */
export const RELEASE: TabledRelease = {
  version: '1.0.2',
  packages: 'hl7.fhir.r2',
  corrections: [],
  // This copy of DICOM's codes calls itself complete, but lacks some that the release's own value sets list.
  leftOut: ['http://nema.org/dicom/dicm'],
};
