import type { Run } from '../../check/run.js';
import type { Expression } from '../../model/expression.js';
import { Node, pathOf } from '../../plan/node.js';
import { compile } from '../fast/compile.js';
import { compileQuickCheck } from '../fast/quick-check.js';
import type { Step } from '../fast/step.js';
import type { Item, Items } from '../item.js';
import { Library } from '../library/evaluate.js';
import { Moment } from '../moment.js';
import { Scope } from '../scope.js';
import { Undecided } from '../stop.js';

const steps = new WeakMap<Expression, Step>();

export function byFastPath(expression: Expression, node: Node, run: Run): unknown {
  if (!expression.tree) return 'uncovered';
  if (!steps.has(expression)) steps.set(expression, compile(expression.tree));
  const outcome = outcomeOf(node, run, (scope) => steps.get(expression)!(node, scope));
  // A quick check stands in for the fast path, so where it answers it is held to the same answers.
  const content = node.plan.kind !== 'primitive' && node.content;
  const quickAnswer = content ? compileQuickCheck(expression.tree, node.plan)(content, node) : undefined;
  const agrees = quickAnswer === undefined || outcome === 'malformed' || JSON.stringify(outcome) === `[${quickAnswer}]`;
  return agrees ? outcome : `a quick check gives ${quickAnswer}`;
}

export function byLibrary(expression: Expression, node: Node, run: Run): unknown {
  return outcomeOf(node, run, (scope) => run.registry.service(Library).evaluate(expression, scope));
}

/** The values, with a path for what has none; or the name of what stopped the evaluation. */
function outcomeOf(node: Node, run: Run, evaluate: (scope: Scope) => Items): unknown {
  try {
    return evaluate(new Scope(node, run, { profile: ['urn:test:profile'] })).map(plain);
  } catch (stop: any) {
    if (stop instanceof Error) throw stop;
    return stop instanceof Undecided ? `undecided: ${stop.detail}` : stop.kind;
  }
}

function plain(item: Item): unknown {
  if (item instanceof Moment) return item.text;
  if (!(item instanceof Node)) return item;
  return item.plan.kind === 'primitive' && item.value !== undefined ? item.value : pathOf(item);
}
