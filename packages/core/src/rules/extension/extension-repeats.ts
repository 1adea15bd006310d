import type { Rule } from '../../check/rule.js';
import { definitionIn } from '../../check/walk/extension-definition.js';
import { listAt, stringAt } from '../../model/json.js';

/** A definition's root says how often the extension may be on one element: https://hl7.org/fhir/R4/defining-extensions.html#cardinality */
export const extensionRepeats: Rule = (plan) => {
  const definition = plan.type === 'Extension' ? definitionIn(plan) : undefined;
  const max = definition?.root.max;
  // Where a profile limits the slice or the list, one too many is an error already.
  if (
    !definition ||
    !max ||
    plan.stated.some(({ shape, element }) => element !== shape.root && element.max !== undefined)
  )
    return undefined;
  return (node, run) => {
    const { parent, property, index } = node;
    if (index < max || !property) return;
    const siblings = listAt(parent?.content, property.key);
    const isSame = (at: number): boolean => stringAt(siblings[at], 'url') === definition.url;
    // Only the first one too many is reported, so the search back can stop soon.
    let earlier = 0;
    for (let at = index - 1; at >= 0 && earlier <= max; at--) if (isSame(at)) earlier++;
    if (earlier === max) run.report('extension-repeated', node, { profile: definition.url, max }, definition);
  };
};
