import type { Item, Items } from '../item.js';
import type { Scope } from '../scope.js';

/** A compiled part of an expression. `$this` is absent only within `iif` on an empty input. */
export type Step = (self: Item | undefined, scope: Scope) => Items;
