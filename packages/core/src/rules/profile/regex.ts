import { forLayers } from '../../check/rule.js';
import { show } from '../../issues/show.js';

/** https://hl7.org/fhir/R4/extension-regex.html */
export const regex = forLayers(({ shape, element }, plan) => {
  const expression = element.regex;
  if (expression === undefined || plan.kind !== 'primitive') return undefined;
  const pattern = wholeMatch(expression);
  if (!pattern) return (node, run) => run.report('not-checked-regex', node, { expression }, shape);
  return (node, run) => {
    if (node.value === undefined) return;
    const value = typeof node.value === 'number' ? run.numberText(node) : String(node.value);
    if (!pattern.test(value)) run.report('regex', node, { expression, value: show(value) }, shape);
  };
});

function wholeMatch(expression: string): RegExp | undefined {
  // Unicode mode knows `\p{L}`, but refuses needless escapes such as `\-`, which profiles are full of.
  for (const flags of expression.includes('\\p{') ? ['u'] : ['u', '']) {
    try {
      return new RegExp(`^(?:${expression})$`, flags);
    } catch {
      continue;
    }
  }
  return undefined;
}
