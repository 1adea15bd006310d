import { forType } from '../../check/rule.js';
import { parseExpression } from '../../compile/parse-expression.js';
import { unknownNames } from '../../fhirpath/names.js';
import { phrase } from '../../issues/finding.js';
import { childOf, childrenOf } from '../../plan/node.js';

/** A search parameter's expression is FHIRPath, and leads somewhere from one of its bases. */
export const searchExpression = forType('SearchParameter', (node, run) => {
  const at = childOf(node, 'expression');
  if (typeof at?.value !== 'string') return;
  const expression = parseExpression(at.value);
  if (expression.syntaxError !== undefined) {
    const fault = phrase('phrase/expression-syntax', { reason: expression.syntaxError });
    return run.report('search-expression', at, { fault });
  }
  const bases = childrenOf(node, 'base').map(({ value }) => run.registry.typePlan(String(value)));
  // A base of another release, or a custom one, may have any element.
  if (!bases.every((plan) => plan !== undefined)) return;
  for (const name of unknownNames(expression, ...bases)) {
    run.report('search-expression', at, { fault: phrase('phrase/expression-name', { name }) });
  }
});
