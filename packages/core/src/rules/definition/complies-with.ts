import { equalsFixed, meetsPattern } from '../../check/match.js';
import { extensionValues } from '../../definitions/extensions.js';
import { show } from '../../issues/show.js';
import { CORE_STRUCTURES } from '../../model/canonical.js';
import type { ElementShape, Shape } from '../../model/shape.js';
import { expand, type ShapeFinder } from '../../snapshot/expand.js';
import { isChoice } from '../../snapshot/tree.js';
import { forDefinition } from './definition.js';

const COMPLIES_WITH = `${CORE_STRUCTURES}structuredefinition-compliesWithProfile`;

/** An element's id, and a rule of the other profile that it lacks. */
type Lack = [id: string, expected: string];

/**
 * A profile that claims to comply with another states that one's rules. Invariants, the members of value sets and the
 * content of slices are not compared: https://hl7.org/fhir/extensions/StructureDefinition-structuredefinition-compliesWithProfile.html
 */
export const compliesWith = forDefinition(({ node, json, generated, find }, run) => {
  for (const url of extensionValues(json, COMPLIES_WITH).filter((one) => typeof one === 'string')) {
    const [own, other] = [generated?.shape, find(url)];
    if (!own || !other) {
      run.report('not-checked-definition/profile', node, { url });
      continue;
    }
    const lacks: Lack[] =
      own.type === other.type ? lacksBelow(own.root, other.root, own, find) : [[own.type, `type = ${other.type}`]];
    for (const [id, expected] of lacks) run.report('definition-compliance', node, { url, id, expected });
    if (lacks.length === 0) run.report('not-checked-definition/complies', node, { url });
  }
});

function lacksBelow(element: ElementShape, other: ElementShape, shape: Shape, find: ShapeFinder): Lack[] {
  // A value or a closed slicing may meet the other's rules for the children in its own way.
  if (!other.children || element.fixed || element.pattern || element.slicing?.rules === 'closed') return [];
  const expanded = { ...element };
  if (!element.children) expand(expanded, shape, find);
  return other.children.flatMap((demanding) => {
    const own = expanded.children?.find(({ name }) => name === demanding.name);
    if (!own) return [];
    const lacks = rulesLacked(own, demanding).map((rule): Lack => [own.id, rule]);
    return lacks.length > 0 || own.max === 0 ? lacks : lacksBelow(own, demanding, shape, find);
  });
}

function rulesLacked(own: ElementShape, other: ElementShape): string[] {
  const slicesMin = (own.slices ?? []).reduce((sum, { min = 0 }) => sum + min, 0);
  const counts = [
    Math.max(own.min ?? 0, slicesMin) < (other.min ?? 0) && `min = ${other.min}`,
    (own.max ?? Infinity) > (other.max ?? Infinity) && `max = ${other.max}`,
    ...(own.slices ? [] : (other.slices ?? [])).map(({ id, min }) => !!min && !isChoice(own) && id),
  ];
  return [...counts, ...(own.max === 0 || own.slices ? [] : valueRulesLacked(own, other))].filter(
    (rule) => rule !== false,
  );
}

function valueRulesLacked(
  own: ElementShape,
  { fixed, pattern, types, maxLength, binding }: ElementShape,
): (string | false)[] {
  const value = (own.fixed ?? own.pattern)?.value;
  const codes = types?.map(({ code }) => code) ?? [];
  // Its children or its type's profile may state the value piece by piece.
  const isComparable = value !== undefined || (!own.children && !own.types?.some(({ profiles }) => profiles));
  const isFree = isComparable && value === undefined;
  return [
    isChoice(own) && !!own.types?.some(({ code }) => !codes.includes(code)) && `type = ${codes.join(' | ')}`,
    isComparable && !!fixed && !equalsFixed(value, fixed.value) && `fixed = ${show(fixed.value)}`,
    isComparable && !!pattern && !meetsPattern(value, pattern.value) && `pattern = ${show(pattern.value)}`,
    isFree && (own.maxLength ?? Infinity) > (maxLength ?? Infinity) && `maxLength = ${maxLength}`,
    isFree && binding?.strength === 'required' && own.binding?.strength !== 'required' && 'binding.strength = required',
  ];
}
