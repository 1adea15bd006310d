import type { Finding, MessageKey, ParamsOf, Place } from '../issues/finding.js';
import type { Realm } from '../model/realm.js';
import type { Shape } from '../model/shape.js';
import type { Settings } from '../options.js';
import type { Document } from '../read/document.js';
import type { Layer } from './layer.js';
import type { Node } from './node.js';
import type { Registry } from './registry.js';

/** Where the profiles come from that apply to a resource without being named. */
export interface Implied {
  /** The realms whose default profiles apply. */
  defaultsFrom: readonly Realm[];
  /** What the loaded guides demand of every resource of a type: `ImplementationGuide.global`. */
  globalProfiles?: ReadonlyMap<string, readonly string[]>;
  /** Asked of a Bundle, but meant for its first resource. */
  firstEntryProfiles?: readonly Shape[];
}

/** One validation of one input, as its checks see it. */
export interface Run {
  readonly registry: Registry;
  readonly settings: Settings;
  readonly document: Document;
  readonly implied: Implied;
  /** The resource-level shapes applied so far. */
  readonly shapes: Set<Shape>;
  report<Key extends MessageKey>(
    message: Key,
    at: Node | Place,
    params: ParamsOf<Key>,
    shape?: Shape,
    qualifier?: string,
  ): void;
  /** Reports a finding that was made elsewhere, such as in a trial. */
  add(finding: Finding): void;
  /** The errors that a node would have under a layer, reported to nobody. Remembered, and safe on cycles. */
  trial(node: Node, layer: Layer): readonly Finding[];
  /** What a reference points to, if that is contained or in the same Bundle or Parameters. */
  resolve(reference: string, from: Node): Node | undefined;
  /** A number as it was written. */
  numberText(node: Node): string;
  /** The one instance of a class that keeps what it works out until the end of this input. */
  state<State>(Class: new (run: Run) => State): State;
}
