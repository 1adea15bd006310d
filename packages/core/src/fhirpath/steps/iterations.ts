import type { Tree } from '../../model/expression.js';
import { Node } from '../../plan/node.js';
import { FALSE, singleOf, TRUE, truthOf, type Item, type Items } from '../item.js';
import { ItemSet } from '../operations/equality.js';
import type { Scope } from '../scope.js';
import { Undecided } from '../stop.js';
import type { Step } from './step.js';

/** A function that evaluates its parameters itself, with each item of its input as `$this`. */
type Iteration = (input: Step, first: Step, second: Step, third: Step) => Step;

/** The instance is finite, but the values that `repeat` computes need not be. */
const MAX_COMPUTED = 10_000;

export function at(step: Step, item: Item, index: number, scope: Scope): Items {
  const outer = scope.index;
  scope.index = index;
  const result = step(item, scope);
  scope.index = outer;
  return result;
}

const where: Iteration = (input, criterion) => (self, scope) => {
  const items = input(self, scope);
  return items.length === 0 ? items : items.filter((item, index) => truthOf(at(criterion, item, index, scope)));
};

const select: Iteration = (input, projection) => (self, scope) => {
  const selected: Item[] = [];
  let index = 0;
  for (const item of input(self, scope))
    for (const result of at(projection, item, index++, scope)) selected.push(result);
  return selected;
};

const all: Iteration = (input, criterion) => (self, scope) =>
  input(self, scope).every((item, index) => truthOf(at(criterion, item, index, scope))) ? TRUE : FALSE;

const exists: Iteration = (input, criterion) => (self, scope) =>
  input(self, scope).some((item, index) => truthOf(at(criterion, item, index, scope))) ? TRUE : FALSE;

const iif: Iteration = (input, criterion, ifTrue, otherwise) => (self, scope) => {
  const item = singleOf(input(self, scope));
  return (truthOf(criterion(item, scope)) ? ifTrue : otherwise)(item, scope);
};

const repeat: Iteration = (input, projection) => (self, scope) => {
  const queue = [...input(self, scope)];
  const start = queue.length;
  const seen = new ItemSet(scope.host);
  let computed = 0;
  // The loop reaches what is added during it.
  for (const item of queue) {
    for (const result of projection(item, scope)) {
      if (!seen.add(result)) continue;
      queue.push(result);
      const isComputed = !(result instanceof Node && result.parent);
      if (isComputed && ++computed > MAX_COMPUTED)
        throw new Undecided('evaluation', 'repeat() does not come to an end');
    }
  }
  return queue.slice(start);
};

const aggregate: Iteration = (input, aggregator, initial) => (self, scope) => {
  const items = input(self, scope);
  const outer = scope.total;
  let total = initial(self, scope);
  for (const [index, item] of items.entries()) {
    scope.total = total;
    total = at(aggregator, item, index, scope);
  }
  scope.total = outer;
  return total;
};

export const ITERATIONS: ReadonlyMap<string, Iteration> = new Map([
  ['where/1', where],
  ['select/1', select],
  ['all/1', all],
  ['exists/1', exists],
  ['iif/2', iif],
  ['iif/3', iif],
  ['repeat/1', repeat],
  ['aggregate/1', aggregate],
  ['aggregate/2', aggregate],
]);

/** Whether a part gives one of its branches a `$this` of its own. */
export function bindsThis(tree: Tree, branch: number): boolean {
  if (tree[0] !== 'call' || branch === 0) return false;
  if (tree[1] === 'aggregate') return branch === 1;
  return tree[1] === 'sort' || ITERATIONS.has(`${tree[1]}/${tree.length - 3}`);
}
