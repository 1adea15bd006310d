import { compact } from '../definitions/compact.js';
import type { Statement } from '../definitions/element.js';
import type { Binding, ElementShape, Invariant } from '../model/shape.js';

/** Lays what an ElementDefinition says over what the element already has. Nested values are replaced, never changed. */
export function mergeStatement(element: ElementShape, statement: Statement): void {
  const { min, max, types, slicing, binding, invariants, ruleExtensions, ...replaced } = statement;
  Object.assign(element, replaced);
  if (min !== undefined) element.min = min || undefined;
  if (max !== undefined) element.max = max === Infinity ? undefined : max;
  if (types) element.types = types;
  if (slicing) element.slicing = { discriminators: [], rules: 'open', ...element.slicing, ...slicing };
  if (binding) element.binding = mergeBinding(element.binding, binding);
  if (invariants) element.invariants = mergeInvariants(element.invariants, invariants);
  if (ruleExtensions) element.ruleExtensions = { ...element.ruleExtensions, ...ruleExtensions };
}

/** As in HL7's generator, a restated binding sheds its base's extensions, and with them the maximum value set. */
function mergeBinding(inherited: Binding | undefined, binding: Partial<Binding>): Binding {
  const additional = [...(inherited?.additional ?? []), ...(binding.additional ?? [])];
  return compact<Binding>({ strength: 'example', ...inherited, maxValueSet: undefined, ...binding, additional });
}

/** A profile can only add rules, so one that reuses a key for another expression, or to soften it, replaces nothing. */
export function mergeInvariants(inherited: Invariant[] = [], added: Invariant[] = []): Invariant[] {
  const isRestated = ({ key, expression, severity }: Invariant): boolean =>
    added.some((one) => one.key === key && one.expression.text === expression.text && one.severity === severity);
  return [...inherited.filter((one) => !isRestated(one)), ...added];
}
