import { fromItem, NONE, singleOf, systemValueOf, type Items, type Value } from '../item.js';
import type { Scope } from '../scope.js';

/** A function or an operator whose parameters are evaluated first. An operator's input is its left side. */
export type Operation = (input: Items, first: Items, second: Items, scope: Scope) => Items;

/** By symbol, or by name and number of parameters: `<=`, `substring/2`. */
export type Operations = Readonly<Record<string, Operation>>;

/** An operation on one value, with at most one as its parameter. Empty where the input has none. */
export function onValue(apply: (value: Value, parameter: Value | undefined) => Value | undefined): Operation {
  return (input, parameter, _, { host }) => {
    const value = systemValueOf(singleOf(input), host);
    return value === undefined ? NONE : fromItem(apply(value, systemValueOf(singleOf(parameter), host)));
  };
}

/** As `onValue`, and empty too where the parameter has no value. */
export function onValues(apply: (value: Value, parameter: Value) => Value | undefined): Operation {
  return onValue((value, parameter) => (parameter === undefined ? undefined : apply(value, parameter)));
}
