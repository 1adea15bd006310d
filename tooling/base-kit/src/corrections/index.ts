import type { StatedCorrection as Correction } from '@fhir-realms/core/build';
import { OF_OTHERS } from './of-others.js';
import { OF_R4 } from './of-r4.js';

/** Guides copy expressions from any release, so every base that speaks today's FHIRPath holds these. */
export const COMMON_CORRECTIONS: readonly Correction[] = [...OF_R4, ...OF_OTHERS];
