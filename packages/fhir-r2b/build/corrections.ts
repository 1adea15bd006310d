// The invariants of FHIR 1.4.0 whose expressions cannot run, or do not say what their text and their XPath say. An
// empty result fails, which many of them were not written for.

import type { TableCorrection as Correction } from '@fhir-realms/base-kit';

const HAS_UCUM_CODE = '(code.exists() or value.empty()) and (system.empty() or system = %ucum)';

const OF_TYPES: readonly Correction[] = [
  {
    key: 'age-1',
    published: `${HAS_UCUM_CODE} and (value.empty() or value.contains('.').not())`,
    corrected: `${HAS_UCUM_CODE} and value.where($this < 0).empty()`,
    reason: 'Calls a string function on a decimal, and looks for a fraction where a negative age was meant.',
  },
  {
    key: 'cnt-1',
    published: `${HAS_UCUM_CODE} and (code.empty() or code = '1') and (value.empty() or value.contains('.').not())`,
    corrected: `${HAS_UCUM_CODE} and (code.empty() or code = '1') and value.where(toString().contains('.')).empty()`,
    reason: 'Calls a string function on a decimal.',
  },
  {
    key: 'csd-1',
    published: '(concept.code | descendants().concept.code).isDistinct()',
    corrected: 'concept.code.combine(descendants().concept.code).isDistinct()',
    reason: 'A union drops the duplicates that it was meant to find.',
  },
  {
    key: 'eld-13',
    published: 'type.select(code&profile).isDistinct()',
    corrected: "type.select(code & profile.join(' ')).isDistinct()",
    reason: '`profile` repeats, and `&` takes one item.',
  },
  {
    key: 'inv-6 and inv-7 of TestScript',
    published: 'capability.required = true or capability.validated = true',
    corrected: 'capability.required.exists() or capability.validated.exists()',
    reason: '`capability` repeats, and a list of two never equals true.',
  },
  {
    key: 'mad-3',
    published: "reasonGiven.empty() or wasNotGiven.empty() or wasNotGiven = 'false'",
    corrected: 'reasonGiven.empty() or wasNotGiven.where($this = true).empty()',
    reason: 'Compares a boolean with a string.',
  },
  {
    key: 'mst-2',
    published: 'reasonForUse.empty() or wasNotTaken = false',
    corrected: 'reasonForUse.empty() or wasNotTaken.where($this = true).empty()',
    reason: 'Empty without `wasNotTaken`, which is optional.',
  },
  {
    key: 'nsd-1',
    published: "kind != 'root' or uniqueId.type = 'uuid'",
    corrected: "kind != 'root' or uniqueId.where(type = 'uuid').empty()",
    reason: 'Demands the UUID that it was meant to forbid.',
  },
  {
    key: 'obs-7',
    published: 'value.empty() or code!=component.code',
    corrected: 'value.empty() or component.where(code = %resource.code).empty()',
    reason: 'Empty for an Observation without components, and always true for one with several.',
  },
  {
    key: 'per-1',
    published: 'start.empty() or end.empty() or (start <= end)',
    corrected: 'start.hasValue().not() or end.hasValue().not() or (start <= end)',
    reason: 'Empty where an extension stands in for the start or the end.',
  },
  {
    key: 'ptl-1',
    published: 'condition.count() + intersection.count() + union.count() + exclude.count()<=1',
    corrected:
      'condition.count() + intersection.first().count() + union.first().count() + exclude.first().count() <= 1',
    reason: 'Counts the items of each list, so a union of two conditions failed.',
  },
  {
    key: 'ras-2',
    published: 'probability is decimal implies probability.as(decimal) <= 100',
    corrected: 'probability.ofType(decimal).all($this <= 100)',
    reason: 'Empty for a prediction without a probability.',
  },
  {
    key: 'ref-1',
    published:
      "reference.startsWith('#').not() or (reference.substring(1).trace('url') in %resource.contained.id.trace('ids'))",
    corrected:
      "reference.hasValue().not() or reference.startsWith('#').not() or (reference.substring(1) in %rootResource.contained.id)",
    reason: 'Empty for a Reference with only a display. And %resource has since come to mean a contained resource too.',
  },
  {
    key: 'sdf-5',
    published: "baseType != 'Extension' or (context.exists() and contextType.exists())",
    corrected:
      "where(baseType = 'Extension' and derivation = 'constraint').all(context.exists() and contextType.exists())",
    reason: 'Empty without a `baseType`, and false for the type Extension itself.',
  },
  {
    key: 'sdf-9',
    published:
      'children().element.first().label.empty() and children().element.first().code.empty() and children().element.first().requirements.empty()',
    corrected:
      "children().element.where(path.contains('.').not()).all(label.empty() and code.empty() and requirements.empty())",
    reason: 'Takes the first element for the root, which a differential may leave out.',
  },
  {
    key: 'sdf-11',
    published:
      "derivation = 'constraint' implies baseType.exists() and (snapshot.empty() or snapshot.element.first().path = baseType)",
    corrected:
      "where(derivation = 'constraint').all(baseType.exists() and (snapshot.empty() or snapshot.element.first().path = baseType))",
    reason: 'Empty without a `derivation`, which is optional.',
  },
  {
    key: 'tim-5',
    published: 'period.exists() implies period >= 0',
    corrected: 'hasValue().not() or $this >= 0',
    reason: 'Stated on the period but written for its parent, so it always held.',
  },
];

/** Invariants of the Questionnaire extensions, as `[keys, published, corrected]`. */
const ABOUT_THE_ITEM = [
  ['inv-1', 'valueInteger = 0 or $parent.required.exists()', '%extension.value = 0 or required.exists()'],
  ['inv-2', 'valueInteger <= 1 or $parent.repeats.exists()', '%extension.value <= 1 or repeats.exists()'],
  ['inv-3, inv-4, inv-9 and inv-14', "$parent.type!='display'", "type != 'display'"],
  ['inv-6', "$parent.type='choice' or $parent.type='open-choice'", "type = 'choice' or type = 'open-choice'"],
  ['inv-10, inv-13 and inv-15', "$parent.type='reference'", "type = 'reference'"],
  ['inv-11', "$parent.type='display'", "type = 'display'"],
  ['inv-16', "$parent.type='integer' or $parent.type='decimal'", "type = 'integer' or type = 'decimal'"],
] as const;

export const CORRECTIONS: readonly Correction[] = [
  ...OF_TYPES,
  ...ABOUT_THE_ITEM.map(([key, published, corrected]) => ({
    key,
    published,
    corrected,
    reason: 'FHIRPath no longer has $parent.',
    isOfContext: true as const,
  })),
];
