import type { StatedCorrection as Correction } from '@fhir-realms/core/build';
import { askExistence, mend } from './mend.js';
import { HAS_NARRATIVE, IS_CONTAINED, IS_PERCENTAGE } from './of-r4.js';

const LOCAL_REFERENCE = "reference.startsWith('#').not() or (reference.substring(1).trace('url') in";
const LACKS_CODE_OR_HAS = '(code or value.empty()) and (system.empty() or system =';

/** HL7's validator corrects these, whatever the release. They are of guides, or of other releases, which guides copy. */
export const OF_OTHERS: readonly Correction[] = [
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
