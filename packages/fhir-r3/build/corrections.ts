// The expressions of STU3 that do not say what their text says. An empty result fails, which they were not written for.
import { COMMON_CORRECTIONS, mend } from '@fhir-realms/base-kit';
import type { StatedCorrection as Correction } from '@fhir-realms/core/build';

export const OF_STU3: readonly Correction[] = [
  mend(
    'eld-12',
    "valueSet.is(uri).not() or valueSet.as(uri).startsWith('http:') or valueSet.as(uri).startsWith('https') or valueSet.as(uri).startsWith('urn:')",
    'valueSet.is',
    'valueSet.empty() or valueSet.is',
    'Empty for a binding without a value set.',
  ),
  mend(
    'mad-3',
    "reasonCode.empty() or notGiven.empty() or notGiven = 'false'",
    "'false'",
    'false',
    'Compares a boolean with a string.',
  ),
  {
    key: 'nsd-1',
    published: "kind != 'root' or uniqueId.type = 'uuid'",
    corrected: "kind != 'root' or uniqueId.where(type = 'uuid').empty()",
    reason: 'Requires the UUID that it was meant to forbid.',
  },
  {
    key: 'per-1',
    published: 'start.empty() or end.empty() or (start <= end)',
    corrected: 'start.hasValue().not() or end.hasValue().not() or (start <= end)',
    reason: 'Empty where an extension stands in for the start or the end.',
  },
  {
    key: 'vs-4',
    isAdvisory: true,
    published: "where(coding.system='http://hl7.org/fhir/observation-category' and coding.code='vital-signs').exists()",
    corrected:
      "%resource.category.coding.where(system = 'http://hl7.org/fhir/observation-category' and code = 'vital-signs').exists()",
    reason: 'Stated on each category, so it rules out a second category, and a second coding.',
  },
];

export const CORRECTIONS: readonly Correction[] = [...OF_STU3, ...COMMON_CORRECTIONS];
