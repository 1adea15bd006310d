import type { Expression } from '../model/expression.js';
import type { Node } from '../plan/node.js';
import { Evaluator } from './evaluator.js';
import type { Host } from './host.js';
import type { Items } from './item.js';
import { Scope, type Variables } from './scope.js';

export type { Item, Items } from './item.js';
export type { Variables } from './scope.js';
export { evaluateText } from './text.js';

/** Nodes and plain values. Nothing if the expression cannot be evaluated here. */
export function evaluate(expression: Expression, node: Node, host: Host, variables?: Variables): Items | undefined {
  const scope = new Scope(node, host, variables);
  const result = host.registry.service(Evaluators).of(expression).evaluate(scope);
  const restsOnGuess = scope.doubt !== undefined && scope.doubt.cause !== 'reference';
  return Array.isArray(result) && !restsOnGuess ? result : undefined;
}

/** Whether the expression holds as an invariant would. Nothing if that cannot be told. */
export function holds(expression: Expression, node: Node, host: Host, variables?: Variables): boolean | undefined {
  const verdict = host.registry
    .service(Evaluators)
    .of(expression)
    .judge(new Scope(node, host, variables));
  return typeof verdict === 'boolean' ? verdict : undefined;
}

class Evaluators {
  private readonly made = new WeakMap<Expression, Evaluator>();

  of(expression: Expression): Evaluator {
    let evaluator = this.made.get(expression);
    if (!evaluator) this.made.set(expression, (evaluator = new Evaluator(expression)));
    return evaluator;
  }
}
