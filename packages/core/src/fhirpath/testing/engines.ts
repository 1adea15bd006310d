import fhirpath from 'fhirpath';
import r4Model from 'fhirpath/fhir-context/r4';
import type { Run } from '../../check/run.js';
import type { Expression } from '../../model/expression.js';
import { Node, pathOf, resourceOf, rootResourceOf } from '../../plan/node.js';
import { Evaluator } from '../evaluator.js';
import { valueOf, type Item } from '../item.js';
import { Scope } from '../scope.js';
import { compileQuickCheck } from '../steps/quick-check.js';
import { Undecided } from '../stop.js';

const evaluators = new WeakMap<Expression, Evaluator>();

/** The values, with a path for what has none; or the name of what stopped the evaluation. */
export function byEvaluator(expression: Expression, node: Node, run: Run): unknown {
  if (!evaluators.has(expression)) evaluators.set(expression, new Evaluator(expression));
  const scope = new Scope(node, run, (name) => (name === 'profile' ? ['urn:test:profile'] : undefined));
  const result = evaluators.get(expression)!.evaluate(scope);
  if ('length' in result) return result.map(plain);
  return result instanceof Undecided ? `undecided: ${result.detail}` : result.kind;
}

function plain(item: Item): unknown {
  return valueOf(item) ?? pathOf(item as Node);
}

export function byQuickCheck({ tree }: Expression, node: Node): boolean | undefined {
  const content = node.plan.kind !== 'primitive' && node.content;
  return tree && content ? compileQuickCheck(tree, node.plan)(content, node) : undefined;
}

const compiled = new Map<string, any>();

/** The answer of the `fhirpath` package, which shares only its parser with ours. Nothing where it throws. */
export function byLibrary({ text }: Expression, node: Node): unknown[] | undefined {
  const base = modelPathOf(node);
  const name = `${base} ${text}`;
  if (!compiled.has(name)) compiled.set(name, fhirpath.compile({ base, expression: text }, r4Model, { traceFn() {} }));
  const [resource, rootResource] = [resourceOf(node).value, rootResourceOf(node).value];
  try {
    return compiled.get(name)(node.value, { resource, rootResource, profile: 'urn:test:profile' });
  } catch {
    return undefined;
  }
}

function modelPathOf({ plan, parent, property }: Node): string {
  if (!parent || !property || !['BackboneElement', 'Element'].includes(plan.type)) return plan.type;
  const path = `${modelPathOf(parent)}.${property.key}`;
  return r4Model.pathsDefinedElsewhere[path] ?? path;
}
