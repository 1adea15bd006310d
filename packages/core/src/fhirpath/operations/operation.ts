import type { Items } from '../item.js';
import type { Scope } from '../scope.js';

/** A function or an operator whose parameters are evaluated first. An operator's input is its left side. */
export type Operation = (input: Items, first: Items, second: Items, scope: Scope) => Items;

/** By symbol, or by name and number of parameters: `<=`, `substring/2`. */
export type Operations = Readonly<Record<string, Operation>>;
