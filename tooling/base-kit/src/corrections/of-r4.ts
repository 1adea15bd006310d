// The published expressions that do not say what their text says. An empty result fails, which many of them were not
// written for. Each correction applies wherever its expression is found: in R4, in a guide, or in a user's profile.
import type { StatedCorrection as Correction } from '@fhir-realms/core/build';

const PATH_PART = String.raw`[^\\s\\.,:;\\\'"\\/|?!@#$%&*()\\[\\]{}]{1,64}`;
const ELEMENT_PATH = String.raw`${PATH_PART}(\\.${PATH_PART}(\\[x\\])?(\\:[^\\s\\.]+)?)*`;
const SIMPLE_ELEMENT_PATH = String.raw`[A-Za-z][A-Za-z0-9]*(\\.[a-z][A-Za-z0-9]*(\\[x])?)*`;
const HAS_STATUS_OR_NEEDS_NONE =
  "clinicalStatus.exists() or verificationStatus.coding.where(system='http://terminology.hl7.org/CodeSystem/condition-ver-status' and code = 'entered-in-error').exists()";

export const IS_CONTAINED =
  "reference.empty() or reference.startsWith('#').not() or reference = '#' or (reference.substring(1) in %rootResource.contained.id)";
export const IS_PERCENTAGE = 'probability.ofType(decimal).all($this <= 100)';
export const HAS_NARRATIVE = 'text.`div`.exists() or %rootResource != $this';

/** HL7's validator corrects these too. */
const SHARED_WITH_HL7: readonly Correction[] = [
  {
    key: 'ref-1',
    published:
      "reference.startsWith('#').not() or (reference.substring(1).trace('url') in %rootResource.contained.id.trace('ids'))",
    corrected: IS_CONTAINED,
    reason: 'Empty for a Reference with only an identifier or a display, and for "#", which names the container.',
  },
  {
    key: 'bdl-8',
    published: "fullUrl.contains('/_history/').not()",
    corrected: "fullUrl.empty() or fullUrl.contains('/_history/').not()",
    reason: 'Empty for an entry without a fullUrl.',
  },
  {
    key: 'ras-2',
    published: 'probability is decimal implies (probability as decimal) <= 100',
    corrected: IS_PERCENTAGE,
    reason: 'Empty for a prediction without a probability.',
  },
  {
    key: 'sdf-0, vsd-0 and the like',
    published: "name.matches('[A-Z]([A-Za-z0-9_]){0,254}')",
    corrected: "name.empty() or name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
    reason: 'Empty without a name; and unanchored, so one capital letter anywhere was enough.',
  },
  {
    key: 'eld-19',
    published: `path.matches('${ELEMENT_PATH}')`,
    corrected: `path.matches('^${ELEMENT_PATH}$')`,
    reason: 'Unanchored, so one allowed character anywhere was enough.',
  },
  {
    key: 'eld-20',
    published: `path.matches('${SIMPLE_ELEMENT_PATH}')`,
    corrected: `path.matches('^${SIMPLE_ELEMENT_PATH}$')`,
    reason: 'Unanchored, so one letter anywhere was enough.',
  },
  {
    key: 'que-7',
    isForKeyAlone: true,
    published: "operator = 'exists' implies (answer is Boolean)",
    corrected: "operator = 'exists' implies (answer is boolean)",
    reason: 'Boolean is the type of FHIRPath literals. No element has it.',
  },
  {
    key: 'que-12',
    published: 'enableWhen.count() > 2 implies enableBehavior.exists()',
    corrected: 'enableWhen.count() > 1 implies enableBehavior.exists()',
    reason: 'Two conditions already need a way to combine them.',
  },
  {
    key: 'dom-6',
    isForKeyAlone: true,
    published: 'text.`div`.exists()',
    corrected: HAS_NARRATIVE,
    reason: 'A contained resource is not meant to have a narrative.',
  },
  {
    key: 'con-3',
    published: `${HAS_STATUS_OR_NEEDS_NONE} or category.select($this='problem-list-item').empty()`,
    corrected: `${HAS_STATUS_OR_NEEDS_NONE} or category.coding.where(system = 'http://terminology.hl7.org/CodeSystem/condition-category' and code = 'problem-list-item').empty()`,
    reason: 'select() gives an item for every category, so any category counted as problem-list-item.',
  },
  {
    key: 'tim-9',
    published: "offset.empty() or (when.exists() and ((when in ('C' | 'CM' | 'CD' | 'CV')).not()))",
    corrected: "offset.empty() or (when.exists() and when.all(($this in ('C' | 'CM' | 'CD' | 'CV')).not()))",
    reason: '`when` repeats, and `in` takes one item.',
  },
  {
    key: 'opd-3',
    published: "targetProfile.exists() implies (type = 'Reference' or type = 'canonical')",
    corrected:
      "targetProfile.exists() implies (type = 'Reference' or type = 'canonical' or type.memberOf('http://hl7.org/fhir/ValueSet/resource-types'))",
    reason: 'A parameter that is a resource names its profiles in the same way.',
  },
  {
    key: 'vs-1',
    isForKeyAlone: true,
    published: '($this as dateTime).toString().length() >= 8',
    corrected: '$this is dateTime implies $this.toString().length() >= 10',
    reason: 'Empty for a Period, which the vital signs profile allows.',
  },
];

/** HL7's validator is not known to correct these, so it may reject what their text allows. */
const OURS_ALONE: readonly Correction[] = [
  {
    key: 'md-1',
    isForKeyAlone: true,
    published: "max='*' or (max.toInteger() > 0)",
    corrected: "max.empty() or max = '*' or max.toInteger() > 0",
    reason: 'Empty without a max, which is optional.',
  },
  {
    key: 'inv-1',
    isForKeyAlone: true,
    published: 'substanceExposureRisk.exists() and code.empty()',
    corrected: '%resource.code.empty()',
    reason:
      'Written for AllergyIntolerance but stated on its extension substanceExposureRisk, where it can never hold.',
  },
];

/** HL7's validator runs these as published, so it rejects what their text allows. */
const ADVISORY: readonly Correction[] = [
  {
    key: 'bdl-7',
    isAdvisory: true,
    published:
      "(type = 'history') or entry.where(fullUrl.exists()).select(fullUrl&resource.meta.versionId).isDistinct()",
    corrected:
      "type = 'history' or entry.where(fullUrl.exists()).select(fullUrl & ' ' & resource.meta.versionId).isDistinct()",
    reason: 'With nothing between the two, version 11 of Patient/1 is taken for version 1 of Patient/11.',
  },
  {
    key: 'app-4',
    isAdvisory: true,
    published:
      "Appointment.cancelationReason.exists() implies (Appointment.status='no-show' or Appointment.status='cancelled')",
    corrected: "cancelationReason.exists() implies status in ('noshow' | 'cancelled')",
    reason: 'The code is noshow, without a hyphen.',
  },
];

export const OF_R4: readonly Correction[] = [...SHARED_WITH_HL7, ...OURS_ALONE, ...ADVISORY];
