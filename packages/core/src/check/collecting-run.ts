import { severityOf } from '../issues/describe.js';
import { finding, type Finding, type ParamsOf, type Place } from '../issues/finding.js';
import type { MessageKey } from '../issues/languages/en.js';
import type { Settings } from '../issues/settings.js';
import { Suppressions } from '../issues/suppress.js';
import type { Shape } from '../model/shape.js';
import type { Layer } from '../plan/layer.js';
import type { Node } from '../plan/node.js';
import type { Registry } from '../plan/registry.js';
import type { Document } from '../read/document.js';
import { isInCollection, Resolver } from './references/resolver.js';
import type { Rule } from './rule.js';
import type { Implied, Run } from './run.js';
import { isInSlice } from './slicing/named-slices.js';
import { walk } from './walk/walk.js';

/** Trials nest along references. This bounds the stack on a long chain. */
const DEEPEST_TRIAL = 40;
/** Findings kept beyond `limits.issues`, since some prove to be repeats or errata. It bounds memory on wild input. */
const SPARE = { error: 100_000, warning: 1000, information: 1000 };
const NO_ERRORS: readonly Finding[] = [];

/** The one implementation of `Run`. */
export class CollectingRun implements Run {
  readonly shapes = new Set<Shape>();
  /** Shapes that were only tried. */
  readonly triedShapes = new Set<Shape>();
  /** Findings dropped for want of room, and whether an error was among them. */
  readonly overflow = { count: 0, hasError: false };
  readonly findings: Finding[] = [];
  private readonly counts = { error: 0, warning: 0, information: 0 };
  private trialErrors: Finding[] | undefined = undefined;
  private suppressions: Suppressions | undefined = undefined;
  private trialDepth = 0;
  private trials: Map<Layer, Map<unknown, readonly Finding[]>> | undefined = undefined;
  private states: Map<unknown, unknown> | undefined = undefined;

  constructor(
    readonly registry: Registry,
    readonly rules: readonly Rule[],
    readonly settings: Settings,
    readonly document: Document,
    readonly implied: Implied = { defaultsFrom: [] },
    private readonly excuses?: (error: Finding) => boolean,
  ) {}

  get isInTrial(): boolean {
    return this.trialDepth > 0;
  }

  report<Key extends MessageKey>(
    message: Key,
    at: Place,
    params: ParamsOf<Key>,
    shape?: Shape,
    qualifier?: string,
  ): void {
    this.add({ message, params, at, shape, qualifier });
  }

  add(found: Finding): void {
    const severity = severityOf(found.message, this.settings);
    if (severity === undefined || (this.trialErrors && severity !== 'error')) return;
    if (severity === 'error' && this.excuses?.(found)) return;
    const room = this.settings.limits.issues + SPARE[severity];
    if (this.trialErrors) {
      if (this.trialErrors.length < room) this.trialErrors.push(found);
    } else if (this.counts[severity]++ < room) {
      this.findings.push(found);
    } else if (!this.isSuppressed(found)) {
      this.overflow.count++;
      this.overflow.hasError ||= severity === 'error';
    }
  }

  isSuppressed(found: Finding): boolean {
    return (this.suppressions ??= new Suppressions(this.settings.suppress)).covers(found);
  }

  trial(node: Node, layer: Layer): readonly Finding[] {
    this.trials ??= new Map();
    let results = this.trials.get(layer);
    if (!results) this.trials.set(layer, (results = new Map()));
    const key = node.plan.kind === 'primitive' ? node : node.value;
    const known = results.get(key);
    if (known) return known;
    if (this.trialDepth >= DEEPEST_TRIAL) {
      this.findings.push(finding('not-checked-depth', node, { profile: layer.shape.url, limit: DEEPEST_TRIAL }));
      return NO_ERRORS;
    }
    // A value that leads back to itself meets the layer if nothing else is wrong with it.
    results.set(key, NO_ERRORS);
    const errors = this.errorsUnder(node, layer);
    results.set(key, errors);
    return errors;
  }

  private errorsUnder(node: Node, layer: Layer): Finding[] {
    const fromBase = node.plan.stated.slice(0, 1).filter(({ shape }) => !shape.isProfile);
    const outer = this.trialErrors;
    const errors: Finding[] = (this.trialErrors = []);
    this.triedShapes.add(layer.shape);
    this.trialDepth++;
    try {
      walk(node.as(this.registry.plan(node.plan.type, fromBase).with(layer)), this);
    } finally {
      this.trialDepth--;
      this.trialErrors = outer;
    }
    return errors;
  }

  isInSlice(item: Node, shape: Shape, sliceName: string): boolean | undefined {
    return isInSlice(item, shape, sliceName, this);
  }

  resolve(reference: string, from: Node): Node | undefined {
    // Most references are in a resource that stands alone, and point outside it.
    if (!reference.startsWith('#') && !isInCollection(from)) return undefined;
    return this.state(Resolver).resolve(reference, from);
  }

  numberText({ value, parent, property, index }: Node): string {
    const content = parent?.content;
    if (!content || !property) return String(value);
    const list = content[property.key];
    const written = Array.isArray(list)
      ? this.document.numberText(list, Math.max(index, 0))
      : this.document.numberText(content, property.key);
    return written ?? String(value);
  }

  state<State>(Class: new (run: this) => State): State {
    this.states ??= new Map();
    if (!this.states.has(Class)) this.states.set(Class, new Class(this));
    return this.states.get(Class) as State;
  }
}
