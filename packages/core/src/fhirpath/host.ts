import type { Finding } from '../issues/finding.js';
import type { Shape } from '../model/shape.js';
import type { Layer } from '../plan/layer.js';
import type { Node } from '../plan/node.js';
import type { Registry } from '../plan/registry.js';

export type Numbers = Pick<Host, 'numberText'>;

/** What an expression may ask of the validation that it runs in. */
export interface Host {
  readonly registry: Registry;

  /** The errors that a node would have under a layer, reported to nobody. Remembered, and safe on cycles. */
  trial(node: Node, layer: Layer): readonly Finding[];

  /** Whether an item is in the slice that a profile gives this name. Undefined where that cannot be decided. */
  isInSlice(item: Node, shape: Shape, sliceName: string): boolean | undefined;

  /** What a reference points to, if that is contained or in the same Bundle or Parameters. */
  resolve(reference: string, from: Node): Node | undefined;

  /** A number as it was written. */
  numberText(node: Node): string;

  /** The one instance of a class that keeps what it works out until the end of this input. */
  state<State>(Class: new (host: this) => State): State;
}
