import { FALSE, singleOf, TRUE, truthOf, type Item } from '../item.js';
import type { Step } from './step.js';

/** A function that evaluates its parameters itself, with each item of its input as `$this`. */
type Iteration = (input: Step, first: Step, second: Step, third: Step) => Step;

const where: Iteration = (input, criterion) => (self, scope) => {
  const items = input(self, scope);
  return items.length === 0 ? items : items.filter((item) => truthOf(criterion(item, scope)));
};

const select: Iteration = (input, projection) => (self, scope) => {
  const selected: Item[] = [];
  for (const item of input(self, scope)) for (const result of projection(item, scope)) selected.push(result);
  return selected;
};

const all: Iteration = (input, criterion) => (self, scope) => {
  for (const item of input(self, scope)) if (!truthOf(criterion(item, scope))) return FALSE;
  return TRUE;
};

const exists: Iteration = (input, criterion) => (self, scope) => {
  for (const item of input(self, scope)) if (truthOf(criterion(item, scope))) return TRUE;
  return FALSE;
};

const iif: Iteration = (input, criterion, ifTrue, otherwise) => (self, scope) => {
  const item = singleOf(input(self, scope));
  return (truthOf(criterion(item, scope)) ? ifTrue : otherwise)(item, scope);
};

export const ITERATIONS: ReadonlyMap<string, Iteration> = new Map([
  ['where/1', where],
  ['select/1', select],
  ['all/1', all],
  ['exists/1', exists],
  ['iif/2', iif],
  ['iif/3', iif],
]);
