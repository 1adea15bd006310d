import type { JsonValue } from '../model/json.js';
import type { Binding, ElementShape, Invariant, Slicing, TypedValue } from '../model/shape.js';

/** One thing that a profile requires of an element, as data. */
export type Requirement =
  | { kind: 'slice'; value: string }
  | { kind: 'min' | 'max' | 'minLength' | 'maxLength'; value: number }
  | { kind: 'types' | 'valueAlternatives'; value: string[] }
  /** `key` is the type's code. */
  | { kind: 'profiles' | 'targets' | 'aggregation' | 'versioning'; key: string; value: string[] }
  | { kind: 'fixed' | 'pattern' | 'minValue' | 'maxValue'; value: TypedValue }
  | { kind: 'regex'; value: string }
  | { kind: 'binding'; value: Binding }
  | { kind: 'slicing'; value: Slicing }
  | { kind: 'invariant'; key: string; value: Invariant }
  | { kind: 'mustSupport' | 'isModifier' | 'mustHaveValue'; value: true }
  /** `key` is the URL of the extension that states it. */
  | { kind: 'extension'; key: string; value: JsonValue[] };

/** Everything that an element requires. `plain` rewrites each canonical. */
export function requirementsOf(element: ElementShape, plain: (canonical: string) => string): Requirement[] {
  const { sliceName, min, max, types = [], binding, slicing, regex, valueAlternatives } = element;
  const requirements: Requirement[] = [];
  if (sliceName) requirements.push({ kind: 'slice', value: sliceName });
  if (min) requirements.push({ kind: 'min', value: min });
  if (max !== undefined) requirements.push({ kind: 'max', value: max });
  if (slicing && !isImplied(slicing, element)) requirements.push({ kind: 'slicing', value: slicing });

  const codes = [...new Set(types.map(({ code }) => code))].sort();
  // Snapshots from other FHIR releases list other types, which is nothing to an element that must be absent.
  if (codes.length > 0 && max !== 0) requirements.push({ kind: 'types', value: codes });
  for (const key of codes) {
    const same = types.filter(({ code }) => code === key);
    const lists = {
      profiles: same.flatMap(({ profiles = [] }) => profiles.map(plain)),
      targets: same.flatMap(({ targetProfiles = [] }) => targetProfiles.map(plain)),
      aggregation: same.flatMap(({ aggregation = [] }) => aggregation),
      versioning: same.flatMap(({ versioning }) => versioning ?? []),
    };
    for (const kind of ['profiles', 'targets', 'aggregation', 'versioning'] as const) {
      if (lists[kind].length > 0) requirements.push({ kind, key, value: [...new Set(lists[kind])].sort() });
    }
  }

  for (const kind of ['fixed', 'pattern', 'minValue', 'maxValue'] as const) {
    if (element[kind]) requirements.push({ kind, value: element[kind] });
  }
  for (const kind of ['minLength', 'maxLength'] as const) {
    if (element[kind] !== undefined) requirements.push({ kind, value: element[kind] });
  }
  if (regex !== undefined) requirements.push({ kind: 'regex', value: regex });
  if (binding && (binding.strength !== 'example' || binding.additional)) {
    requirements.push({ kind: 'binding', value: plainBinding(binding, plain) });
  }
  const invariants = [...(element.invariants ?? [])].sort((one, other) => (one.key < other.key ? -1 : 1));
  for (const value of invariants) requirements.push({ kind: 'invariant', key: value.key, value });
  if (valueAlternatives) requirements.push({ kind: 'valueAlternatives', value: valueAlternatives });
  for (const [key, value] of Object.entries(element.ruleExtensions ?? {}))
    requirements.push({ kind: 'extension', key, value });
  for (const kind of ['mustHaveValue', 'isModifier', 'mustSupport'] as const) {
    if (element[kind]) requirements.push({ kind, value: true });
  }
  return requirements;
}

/** Extensions are told apart by URL and a choice by type, whether or not a snapshot says so. */
function isImplied({ discriminators, rules, ordered }: Slicing, { name }: ElementShape): boolean {
  const implied = name.endsWith('[x]') ? 'type $this' : /^(modifierE|e)xtension$/.test(name) ? 'value url' : undefined;
  return rules === 'open' && !ordered && discriminators.map(({ type, path }) => `${type} ${path}`).join() === implied;
}

function plainBinding(binding: Binding, plain: (canonical: string) => string): Binding {
  const { valueSet, maxValueSet, additional } = binding;
  return {
    ...binding,
    ...(valueSet && { valueSet: plain(valueSet) }),
    ...(maxValueSet && { maxValueSet: plain(maxValueSet) }),
    ...(additional && { additional: additional.map((one) => ({ ...one, valueSet: plain(one.valueSet) })) }),
  };
}
