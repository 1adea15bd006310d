// The published expressions that do not say what their text says. An empty result fails, which many of them were not
// written for. Each correction applies wherever its expression is found: in R4, in a guide, or in a user's profile.
import type { StatedCorrection as Correction } from '@fhir-realms/core/build';

const PATH_PART = String.raw`[^\\s\\.,:;\\\'"\\/|?!@#$%&*()\\[\\]{}]{1,64}`;
const ELEMENT_PATH = String.raw`${PATH_PART}(\\.${PATH_PART}(\\[x\\])?(\\:[^\\s\\.]+)?)*`;
const SIMPLE_ELEMENT_PATH = String.raw`[A-Za-z][A-Za-z0-9]*(\\.[a-z][A-Za-z0-9]*(\\[x])?)*`;
const HAS_STATUS_OR_NEEDS_NONE =
  "clinicalStatus.exists() or verificationStatus.coding.where(system='http://terminology.hl7.org/CodeSystem/condition-ver-status' and code = 'entered-in-error').exists()";

const IS_CONTAINED =
  "reference.empty() or reference.startsWith('#').not() or reference = '#' or (reference.substring(1) in %rootResource.contained.id)";
const IS_PERCENTAGE = 'probability.ofType(decimal).all($this <= 100)';
const HAS_NARRATIVE = 'text.`div`.exists() or %rootResource != $this';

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

/** Mends one part of a published expression. */
function mend(key: string, published: string, wrong: string, right: string, reason: string): Correction {
  if (!published.includes(wrong)) throw new Error(`${key} does not have ${wrong}`);
  return { key, published, corrected: published.replace(wrong, () => right), reason };
}

/** A name that stands as a boolean is empty when the element is absent, and an error when it repeats. */
function askExistence(key: string, published: string, ...names: string[]): Correction {
  const corrected = names.reduce(
    (text, name) => text.replace(new RegExp(`\\b${name}\\b(?!\\.)`), '$&.exists()'),
    published,
  );
  return { key, published, corrected, reason: `Takes ${names.join(' and ')} for a boolean, where exists() was meant.` };
}

const LOCAL_REFERENCE = "reference.startsWith('#').not() or (reference.substring(1).trace('url') in";
const LACKS_CODE_OR_HAS = '(code or value.empty()) and (system.empty() or system =';

/** HL7's validator corrects these, whatever the release. They are of guides, or of other releases, which guides copy. */
const OF_OTHERS: readonly Correction[] = [
  askExistence('pd-1 of US Core', 'telecom or endpoint', 'telecom', 'endpoint'),
  askExistence(
    'vs-2',
    '(component.empty() and hasMember.empty()) implies (dataAbsentReason or value)',
    'dataAbsentReason',
    'value',
  ),
  askExistence(
    'vs-2',
    '(component.empty() and related.empty()) implies (dataAbsentReason or value)',
    'dataAbsentReason',
    'value',
  ),
  askExistence('mny-1', `${LACKS_CODE_OR_HAS} 'urn:iso:std:iso:4217')`, 'code'),
  askExistence('age-1', `${LACKS_CODE_OR_HAS} %ucum) and (value.empty() or value > 0)`, 'code'),
  askExistence('opd-2', "searchType implies type = 'string'", 'searchType'),
  askExistence('sdf-3', 'element.all(definition and min and max)', 'definition', 'min', 'max'),
  askExistence('sdf-16', "snapshot.element.all(id) and snapshot.element.id.trace('ids').isDistinct()", 'id'),
  askExistence('sdf-17', "differential.element.all(id) and differential.element.id.trace('ids').isDistinct()", 'id'),
  {
    key: 'ref-1',
    published: `${LOCAL_REFERENCE} %resource.contained.id.trace('ids'))`,
    corrected: IS_CONTAINED,
    reason: 'Empty without a reference, and from a contained resource it cannot see the others.',
  },
  mend(
    'ref-1',
    `${LOCAL_REFERENCE} %rootResource.contained.id.trace('ids')) or (reference='#' and %rootResource!=%resource)`,
    'reference.',
    'reference.empty() or reference.',
    'Empty without a reference.',
  ),
  {
    key: 'ras-2',
    isForKeyAlone: true,
    published: 'probability is decimal implies probability.as(decimal) <= 100',
    corrected: IS_PERCENTAGE,
    reason: 'Empty for a prediction without a probability.',
  },
  {
    key: 'dom-6',
    isForKeyAlone: true,
    published: 'text.div.exists()',
    corrected: HAS_NARRATIVE,
    reason: '`div` is a keyword, and a contained resource is not meant to have a narrative.',
  },
  {
    key: 'obs-7',
    published: 'value.empty() or code!=component.code',
    corrected: 'value.empty() or (code in component.code).not()',
    reason: 'Empty without components, and always true with several.',
  },
  mend(
    'eld-18',
    'isModifier implies isModifierReason.exists()',
    'isModifier ',
    'isModifier.where($this).exists() ',
    'Empty where isModifier is absent.',
  ),
  mend(
    'con-4',
    "abatement.empty() or (abatement as boolean).not()  or clinicalStatus='resolved' or clinicalStatus='remission' or clinicalStatus='inactive'",
    '(abatement as',
    '(abatement is boolean).not() or (abatement as',
    'Empty for an abatement that is not a boolean.',
  ),
  mend(
    'sdf-8a',
    String.raw`(%resource.kind = 'logical' or element.first().path.startsWith(%resource.type)) and (element.tail().not() or  element.tail().all(path.startsWith(%resource.differential.element.first().path.replaceMatches('\\..*','')&'.')))`,
    'tail().not()',
    'tail().empty()',
    'Takes a list of elements for a boolean.',
  ),
  mend(
    'eld-11',
    `binding.empty() or type.code.empty() or type.code.contains(":") or type.select((code = 'code') or (code = 'Coding') or (code='CodeableConcept') or (code = 'Quantity') or (code = 'string') or (code = 'uri') or (code = 'Duration')).exists()`,
    '":"',
    "':'",
    'A string needs single quotes.',
  ),
  mend(
    'of ImplementationGuide',
    "generated='generated' implies source.empty()",
    'generated=',
    'generation=',
    'The element is named generation.',
  ),
  mend('cnl-1', "url.matches('([^|#])*')", 'url', '$this', 'It is stated on the url itself.'),
  {
    key: 'of StructureDefinition',
    published:
      "((kind in 'resource' | 'complex-type') and (specialization = 'derivation')) implies differential.element.where((min != 0 and min != 1) or (max != '1' and max != '*')).empty()",
    corrected:
      "(kind in 'resource' | 'complex-type') and derivation = 'specialization' implies differential.element.where(min > 1 or (max != '1' and max != '*')).empty()",
    reason: 'The name derivation and its value have changed places.',
  },
];

export const CORRECTIONS: readonly Correction[] = [...OF_R4, ...OF_OTHERS];

interface Elements {
  element?: { constraint?: { expression?: string }[] }[];
}

/** Corrects the invariants of a StructureDefinition in place, and returns it. Any other resource is left as it is. */
export function correctInvariants<Definition extends object>(definition: Definition): Definition {
  const { snapshot, differential } = definition as { snapshot?: Elements; differential?: Elements };
  for (const element of [...(snapshot?.element ?? []), ...(differential?.element ?? [])]) {
    for (const constraint of element.constraint ?? []) {
      const correction = OF_R4.find(({ published }) => published === constraint.expression);
      if (correction && !correction.isAdvisory) constraint.expression = correction.corrected;
    }
  }
  return definition;
}
