import { extensionValues } from '../../definitions/extensions.js';
import { CORE_STRUCTURES } from '../../model/canonical.js';
import type { ElementShape, Shape } from '../../model/shape.js';
import type { Registry } from '../../plan/registry.js';
import { expand, type ShapeFinder } from '../../snapshot/expand.js';
import { isChoice } from '../../snapshot/tree.js';
import { adviceLacked, valueRulesLacked } from './complies-with-values.js';
import { isSameSlice, slicingLacked } from './complies-with-slices.js';
import { forDefinition } from './definition.js';

const COMPLIES_WITH = `${CORE_STRUCTURES}structuredefinition-compliesWithProfile`;

interface Comparison {
  registry: Registry;
  /** An element's children, or else those of its type. */
  childrenOf(element: ElementShape): ElementShape[];
  /** Reports the rules of the other profile that an element lacks. */
  lacks(element: ElementShape, rules: readonly (string | false)[], isAdvice?: boolean): void;
}

/**
 * A profile that claims to comply with another states that one's rules:
 * https://hl7.org/fhir/extensions/StructureDefinition-structuredefinition-compliesWithProfile.html
 */
export const compliesWith = forDefinition(({ node, json, generated, find }, run) => {
  for (const url of extensionValues(json, COMPLIES_WITH).filter((one) => typeof one === 'string')) {
    const [own, other] = [generated?.shape, find(url)];
    if (!own || !other) {
      run.report('not-checked-definition/profile', node, { url });
      continue;
    }
    let complies = true;
    const comparison: Comparison = {
      registry: run.registry,
      childrenOf: (element) => element.children ?? childrenOfType(element, own, find),
      lacks({ id }, rules, isAdvice = false) {
        for (const expected of rules.filter((rule) => rule !== false)) {
          complies &&= isAdvice;
          run.report(isAdvice ? 'definition-compliance/advice' : 'definition-compliance', node, { url, id, expected });
        }
      },
    };
    if (own.type === other.type) compareContent(own.root, other.root, comparison);
    else comparison.lacks(own.root, [`type = ${other.type}`]);
    if (complies) run.report('not-checked-definition/complies', node, { url });
  }
});

function childrenOfType(element: ElementShape, shape: Shape, find: ShapeFinder): ElementShape[] {
  const expanded = { ...element };
  expand(expanded, shape, find);
  return expanded.children ?? [];
}

function compareElement(own: ElementShape, other: ElementShape, comparison: Comparison): void {
  const [slices = [], otherSlices = []] = [own.slices, other.slices];
  const slicesMin = slices.reduce((sum, { min = 0 }) => sum + min, 0);
  const counts = [
    Math.max(own.min ?? 0, slicesMin) < (other.min ?? 0) && `min = ${other.min}`,
    (own.max ?? Infinity) > (other.max ?? Infinity) && `max = ${other.max}`,
  ];
  comparison.lacks(own, counts);
  if (own.max === 0 || counts.some(Boolean)) return;
  if (slices.length > 0 && otherSlices.length > 0) return compareSlices(own, other, comparison);
  if (!isChoice(own)) {
    const isClosed = otherSlices.length > 0 && other.slicing?.rules === 'closed';
    comparison.lacks(own, [isClosed && 'slicing.rules = closed', ...otherSlices.map(({ id, min }) => !!min && id)]);
  }
  for (const one of slices.length > 0 ? slices : [own]) compareContent(one, other, comparison);
}

function compareSlices(own: ElementShape, other: ElementShape, comparison: Comparison): void {
  const unlike = isChoice(own) ? [] : slicingLacked(own, other);
  if (unlike.some(Boolean)) return comparison.lacks(own, unlike);
  const unmatched = new Set(own.slices);
  for (const required of other.slices ?? []) {
    const matches = (own.slices ?? []).filter((slice) =>
      isSameSlice(slice, required, other.slicing?.discriminators ?? [], comparison.childrenOf),
    );
    comparison.lacks(own, [matches.length === 0 && (!isChoice(own) || !!required.min) && required.id]);
    for (const slice of matches) {
      unmatched.delete(slice);
      compareElement(slice, required, comparison);
    }
  }
  for (const slice of unmatched) {
    comparison.lacks(slice, [other.slicing?.rules === 'closed' && slice.max !== 0 && 'max = 0']);
    compareContent(slice, other, comparison);
  }
}

function compareContent(own: ElementShape, other: ElementShape, comparison: Comparison): void {
  if (own.max === 0) return;
  comparison.lacks(own, valueRulesLacked(own, other, comparison.registry));
  comparison.lacks(own, adviceLacked(own, other, comparison.registry), true);
  // A value may meet the other's rules for the children in its own way.
  if (!other.children || own.fixed || own.pattern) return;
  const children = comparison.childrenOf(own);
  for (const required of other.children) {
    const child = children.find(({ name }) => name === required.name);
    if (child) compareElement(child, required, comparison);
  }
}
