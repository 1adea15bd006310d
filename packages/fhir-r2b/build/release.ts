import type { TabledRelease } from '@fhir-realms/base-kit';
import { CORRECTIONS } from './corrections.js';

export const RELEASE: TabledRelease = {
  version: '1.4.0',
  packages: 'hl7.fhir.r2b',
  corrections: CORRECTIONS,
  // The type of a Claim's item must come from it, but it was published with the content of `claim-exception`.
  leftOut: ['http://hl7.org/fhir/ValueSet/fm-itemtype'],
};
