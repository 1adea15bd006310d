import { forLayers } from '../../check/rule.js';
import { show } from '../../issues/show.js';
import { fromJavaRegex } from '../../model/java-regex.js';

/** https://hl7.org/fhir/R4/extension-regex.html */
export const regex = forLayers(({ shape, element }, plan) => {
  const expression = element.regex;
  if (expression === undefined || plan.kind !== 'primitive') return undefined;
  const pattern = fromJavaRegex(expression, '', true);
  return (node, run) => {
    if (node.value === undefined) return;
    const value = typeof node.value === 'number' ? run.numberText(node) : String(node.value);
    const matches = pattern?.test(value);
    if (matches === undefined) run.report('not-checked-regex', node, { expression }, shape);
    else if (!matches) run.report('regex', node, { expression, value: show(value) }, shape);
  };
});
