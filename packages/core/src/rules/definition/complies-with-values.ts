import { equalsFixed, meetsPattern } from '../../check/match.js';
import { STRENGTHS } from '../../definitions/binding.js';
import { show } from '../../issues/show.js';
import type { ElementShape } from '../../model/shape.js';
import type { Registry } from '../../plan/registry.js';
import { codedFormOf } from '../../terminology/membership.js';
import { codeOutside } from './bindings.js';

/** The rules for another element's value that an element lacks, as HL7's validator compares them. */
export function valueRulesLacked(own: ElementShape, other: ElementShape, registry: Registry): (string | false)[] {
  const { fixed, pattern, types, maxLength = Infinity, valueAlternatives, invariants = [] } = other;
  const value = (own.fixed ?? own.pattern)?.value;
  const codes = types?.map(({ code }) => code) ?? [];
  const isAllowed = (code: string): boolean => registry.ancestry(code).some((one) => codes.includes(one));
  // Its children or its type's profile may state the value piece by piece.
  const isComparable = value !== undefined || (!own.children && !own.types?.some(({ profiles }) => profiles));
  const stated = own.invariants?.filter(({ severity }) => severity === 'error').map((one) => one.expression.text);
  return [
    own.name !== 'id' && !!types && !!own.types?.some(({ code }) => !isAllowed(code)) && `type = ${codes.join(' | ')}`,
    isComparable && !!fixed && !meetsPattern(own.fixed?.value, fixed.value) && `fixed = ${show(fixed.value)}`,
    isComparable && !!pattern && !meetsPattern(value, pattern.value) && `pattern = ${show(pattern.value)}`,
    (own.maxLength ?? 0) > maxLength && `maxLength = ${maxLength}`,
    !!other.mustHaveValue && !own.mustHaveValue && 'mustHaveValue = true',
    !!valueAlternatives &&
      !!own.valueAlternatives?.some((url) => !valueAlternatives.includes(url)) &&
      `valueAlternatives = ${valueAlternatives.join(', ')}`,
    ...invariants.map(
      ({ severity, expression: { text } }) => severity === 'error' && !stated?.includes(text) && `constraint = ${text}`,
    ),
    strengthLacked(own, other, registry),
    own.binding?.strength === 'required' && valueSetLacked(own, other, registry),
  ];
}

/** What it lacks too, but HL7's validator lets pass. */
export function adviceLacked(own: ElementShape, other: ElementShape, registry: Registry): (string | false)[] {
  const { fixed, maxLength } = other;
  const isFree = !own.fixed && !own.pattern;
  const value = own.fixed?.value;
  const limits = (['minValue', 'maxValue'] as const).map((key) => {
    const [limit, required] = [own[key]?.value, other[key]?.value];
    const areNumbers = typeof limit === 'number' && typeof required === 'number';
    const isLooser = areNumbers ? (key === 'minValue' ? limit < required : limit > required) : limit === undefined;
    return isFree && required !== undefined && isLooser && `${key} = ${show(required)}`;
  });
  return [
    !!fixed && meetsPattern(value, fixed.value) && !equalsFixed(value, fixed.value) && `fixed = ${show(fixed.value)}`,
    isFree && maxLength !== undefined && own.maxLength === undefined && `maxLength = ${maxLength}`,
    ...limits,
    own.binding?.strength === 'extensible' && valueSetLacked(own, other, registry),
  ];
}

function binds({ binding }: ElementShape): boolean {
  return binding?.strength === 'required' || binding?.strength === 'extensible';
}

function strengthLacked(own: ElementShape, other: ElementShape, registry: Registry): string | false {
  const { strength = 'example' } = other.binding ?? {};
  const plans = own.types?.flatMap(({ code }) => registry.typePlan(code) ?? []) ?? [];
  const isWeaker = own.binding
    ? STRENGTHS.indexOf(own.binding.strength) < STRENGTHS.indexOf(strength)
    : plans.some(codedFormOf);
  return binds(other) && isWeaker && `binding.strength = ${strength}`;
}

function valueSetLacked(own: ElementShape, other: ElementShape, registry: Registry): string | false {
  const [valueSet, allowed] = [own.binding?.valueSet, other.binding?.valueSet];
  if (!binds(other) || valueSet === undefined || allowed === undefined || valueSet === allowed) return false;
  return !!codeOutside(valueSet, allowed, registry) && `binding.valueSet = ${allowed}`;
}
