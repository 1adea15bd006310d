import type { Rule } from '../engine/protocol.js';
import type { Words } from '../words/index.js';

const CORE_STRUCTURES = 'http://hl7.org/fhir/StructureDefinition/';

export interface RuleText {
  label: string;
  /** Codes, URLs and expressions, which read the same in any language. Absent for a rule as short as a tag. */
  code?: string;
  /** The guide's own words. */
  remark?: string | undefined;
}

export function describeRule(rule: Rule, { kinds }: Words): RuleText {
  const label = kinds[rule.kind];
  switch (rule.kind) {
    case 'slice':
    case 'mustSupport':
    case 'isModifier':
    case 'mustHaveValue':
      return { label };
    case 'min':
    case 'max':
    case 'minLength':
    case 'maxLength':
      return { label: rule.kind === 'max' && rule.value === 0 ? kinds.prohibited : `${label} ${rule.value}` };
    case 'types':
    case 'valueAlternatives':
    case 'profiles':
    case 'targets':
    case 'aggregation':
    case 'versioning':
      return { label, code: rule.value.map((name) => name.replace(CORE_STRUCTURES, '')).join(' | ') };
    case 'fixed':
    case 'pattern':
    case 'minValue':
    case 'maxValue':
      return { label, code: JSON.stringify(rule.value.value) };
    case 'regex':
    case 'prose':
      return { label, code: rule.value };
    case 'binding':
      return { label: `${label} (${rule.value.strength})`, code: rule.value.valueSet ?? '' };
    case 'slicing': {
      const { discriminators, rules, ordered } = rule.value;
      const by = discriminators.map(({ type, path }) => `${type}: ${path}`).join(', ');
      return { label, code: `${by} (${rules}${ordered ? ', ordered' : ''})` };
    }
    case 'invariant':
      return { label: `${label} ${rule.key}`, code: rule.value.expression.text, remark: rule.value.human };
    case 'extension':
      return { label, code: `${rule.key} ${JSON.stringify(rule.value)}` };
  }
}
