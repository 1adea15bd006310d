import type { AdditionalBinding, Shape } from '../../model/shape.js';
import type { Plan } from '../../plan/plan.js';

/** From the strongest. */
const STRENGTHS = ['required', 'maximum', 'extensible', 'preferred'] as const;
type Strength = (typeof STRENGTHS)[number];

/** The purposes of an additional binding that bear on validity. */
const PURPOSES = new Map<string, Strength>([
  ['required', 'required'],
  ['maximum', 'maximum'],
  ['extensible', 'extensible'],
  ['current', 'extensible'],
  ['preferred', 'preferred'],
]);

/** One value set that a plan's values answer to. */
export interface EffectiveBinding extends Pick<AdditionalBinding, 'usage' | 'any'> {
  strength: Strength;
  valueSet: string;
  shape: Shape;
  /** A value without a code breaks it. */
  needsCode: boolean;
  /** For a maximum, the value set within it that the binding names first, which is quicker to ask. */
  narrower?: string;
}

export function isStrict({ strength }: EffectiveBinding): boolean {
  return strength === 'required' || strength === 'maximum';
}

/** The bindings of all layers, each value set once. */
export function effectiveBindings(plan: Plan): EffectiveBinding[] {
  const main: EffectiveBinding[] = [];
  const further: EffectiveBinding[] = [];
  for (const { shape, element } of plan.layers) {
    if (!element.binding) continue;
    const { strength, valueSet, maxValueSet, additional = [] } = element.binding;
    const needsCode = strength === 'required' || strength === 'extensible';
    if (valueSet && strength !== 'example') main.push({ strength, valueSet, shape, needsCode });
    // HL7's validator holds a Coding or a CodeableConcept to the maximum only where the binding is extensible.
    if (maxValueSet && (plan.kind === 'primitive' ? strength !== 'required' : strength === 'extensible')) {
      further.push({ strength: 'maximum', valueSet: maxValueSet, shape, needsCode, narrower: valueSet });
    }
    for (const { purpose, ...rest } of additional) {
      const own = PURPOSES.get(purpose);
      if (own) further.push({ ...rest, strength: own, shape, needsCode: own === 'required' });
    }
  }
  const rank = ({ strength }: EffectiveBinding): number => STRENGTHS.indexOf(strength);
  const all = [...main.filter((binding) => !isSuperseded(binding, main)), ...further];
  return all
    .sort((one, other) => rank(one) - rank(other))
    .filter((binding, index) => !all.slice(0, index).some((earlier) => covers(earlier, binding)))
    .filter(({ strength, shape }) => strength !== 'preferred' || shape.isProfile);
}

/** Advice gives way to a requirement, and the specification's advice to a profile's. */
function isSuperseded(binding: EffectiveBinding, all: EffectiveBinding[]): boolean {
  if (binding.strength === 'required') return false;
  const isInherited = ({ valueSet, strength }: EffectiveBinding): boolean =>
    all.some((other) => !other.shape.isProfile && other.strength === strength && isSameSet(other.valueSet, valueSet));
  if (all.some(({ strength }) => strength === 'required')) return true;
  return (
    isInherited(binding) &&
    (binding.shape.isProfile === true || all.some((other) => other.strength === 'extensible' && !isInherited(other)))
  );
}

function covers(earlier: EffectiveBinding, later: EffectiveBinding): boolean {
  return !earlier.usage && !earlier.any && isSameSet(earlier.valueSet, later.valueSet);
}

/** A profile often repeats a binding without its version. */
function isSameSet(one: string, other: string): boolean {
  return one === other || one.startsWith(`${other}|`) || other.startsWith(`${one}|`);
}
