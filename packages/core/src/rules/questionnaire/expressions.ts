// https://hl7.org/fhir/uv/sdc/expressions.html#fhirpath-supplements
import { coreExtensions } from '../../definitions/extensions.js';
import { Evaluator } from '../../fhirpath/evaluator.js';
import type { Items } from '../../fhirpath/item.js';
import { Scope as ExpressionScope, type Variables } from '../../fhirpath/scope.js';
import { stringAt, type JsonObject, type JsonValue } from '../../model/json.js';
import { Node } from '../../plan/node.js';
import type { Plan } from '../../plan/plan.js';
import type { Answer } from '../../terminology/answer.js';
import type { Filling, Scope } from './filling.js';

/** Whether an item's expression is true. As in HL7's validator, its paths start at the response. */
export function holdsFor(expression: JsonValue | undefined, item: Scope, filling: Filling): Answer {
  const { run, root } = filling;
  const scope = new ExpressionScope(item.node, run, variablesOf(item, filling), root);
  const verdict = evaluatorOf(expression, filling)?.judge(scope, root);
  return typeof verdict === 'boolean' ? verdict : undefined;
}

function evaluatorOf(expression: JsonValue | undefined, { form }: Filling): Evaluator | undefined {
  const text = stringAt(expression, 'language') === 'text/fhirpath' ? stringAt(expression, 'expression') : expression;
  return typeof text === 'string' ? form.evaluator(text) : undefined;
}

/** A variable sees those before it and those of the items around it. It is evaluated on first use. */
function variablesOf(scope: Scope, filling: Filling): Variables {
  const { form, root, run } = filling;
  return (scope.variables ??= coreExtensions(scope.question?.json ?? form.json, 'variable').reduce<Variables>(
    (earlier, expression) => {
      let known: { items: Items | undefined } | undefined;
      const evaluate = (): Items | undefined => {
        const inner = new ExpressionScope(scope.node, run, earlier, root);
        const result = evaluatorOf(expression, filling)?.evaluate(inner);
        return result && 'length' in result && !inner.doubt ? result : undefined;
      };
      return (name) =>
        name === stringAt(expression, 'name') ? (known ??= { items: evaluate() }).items : earlier(name);
    },
    (name) => {
      const plan = run.registry.typePlan('Questionnaire');
      if (name === 'questionnaire') return nodesOf(plan, form.json);
      if (name === 'qitem') return nodesOf(plan?.property('item')?.plan, scope.question?.json);
      return scope.outer && variablesOf(scope.outer, filling)(name);
    },
  ));
}

function nodesOf(plan: Plan | undefined, json: JsonObject | undefined): Items | undefined {
  return plan && json && [new Node(plan, json)];
}
