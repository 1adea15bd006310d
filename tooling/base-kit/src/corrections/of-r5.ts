import type { StatedCorrection as Correction } from '@fhir-realms/core/build';
import { mend } from './mend.js';

function advise(...parts: Parameters<typeof mend>): Correction {
  return { ...mend(...parts), isAdvisory: true };
}

/** HL7's validator runs these as published, so it rejects what their text allows. */
export const OF_R5: readonly Correction[] = [
  advise(
    'bdl-14',
    "type = 'history' implies entry.request.method != 'PATCH'",
    "method != 'PATCH'",
    "method.all($this != 'PATCH')",
    'Empty for a history without entries.',
  ),
  advise(
    'bdl-16',
    "issues.exists() implies (issues.issue.severity = 'information' or issues.issue.severity = 'warning')",
    "(issues.issue.severity = 'information' or issues.issue.severity = 'warning')",
    "issues.issue.all(severity = 'information' or severity = 'warning')",
    'Two issues never equal one code.',
  ),
  advise(
    'que-10',
    "(type in ('boolean' | 'decimal' | 'integer' | 'string' | 'text' | 'url')) or answerConstraint='optionOrString' or maxLength.empty()",
    'optionOrString',
    'optionsOrString',
    'The code is optionsOrString.',
  ),
  advise(
    'eld-28',
    'mustHaveValue.value implies valueAlternatives.empty()',
    'mustHaveValue.value',
    'mustHaveValue.where($this).exists()',
    'Empty where there are alternatives and mustHaveValue is absent.',
  ),
  advise(
    'dgr-1',
    'composition.exists() implies (composition.resolve().section.entry.reference.where(resolve() is Observation) in (result.reference|result.reference.resolve().hasMember.reference))',
    ' in (',
    '.subsetOf(',
    'Empty for a Composition that lists no Observation.',
  ),
];
