import type { ElementShape, Shape } from '../model/shape.js';

/** What one shape says of one element. A value answers to several: the base, each profile, its slice, its type. */
export interface Layer {
  /** Unique within a registry. */
  readonly id: number;
  readonly shape: Shape;
  readonly element: ElementShape;
}
