import type { Run } from '../../check/run.js';
import { parseExpression } from '../../compile/parse-expression.js';
import { readTypes } from '../../definitions/types.js';
import { unknownNames } from '../../fhirpath/names.js';
import { phrase, type Phrase } from '../../issues/finding.js';
import type { Plan } from '../../plan/plan.js';
import type { StatedElement } from './definition.js';

/** What is wrong with an expression on an element, if that can be told. */
export function faultOf(text: string, element: StatedElement | undefined, run: Run): Phrase | undefined {
  const stated = parseExpression(text);
  // What is corrected before it runs need not parse as it is published.
  const correction = stated.tree
    ? undefined
    : run.registry.base.corrections?.find(({ published }) => published === text);
  const expression = correction?.expression ?? stated;
  if (expression.syntaxError !== undefined)
    return phrase('phrase/expression-syntax', { reason: expression.syntaxError });
  const [first = [], ...others] = (element ? plansOf(element, run) : []).map((plan) => unknownNames(expression, plan));
  const name = first.find((one) => others.every((unknown) => unknown.includes(one)));
  return name === undefined ? undefined : phrase('phrase/expression-name', { name });
}

/** A plan for each type of the element at a path. None where the base specification has no such element. */
export function plansAt(path: string, { registry }: Run): Plan[] {
  const [type = '', ...names] = path.split('.');
  let plans = [registry.typePlan(type) ?? []].flat();
  for (const name of names) {
    const properties = plans.flatMap(
      (plan) => plan.field(name.replace('[x]', ''))?.properties ?? plan.property(name) ?? [],
    );
    plans = [...new Set(properties.map(({ plan }) => plan))];
  }
  return plans;
}

function plansOf({ path, json, change }: StatedElement, run: Run): Plan[] {
  const plans = plansAt(path, run);
  const stated = (change?.element.types ?? readTypes(json)).map(({ code }) => code);
  const narrowed = plans.filter((plan) => stated.includes(plan.type));
  return narrowed.length > 0 ? narrowed : plans;
}
