import type { Options } from 'fhirpath';
import type { Expression } from '../../model/expression.js';
import type { Registry } from '../../plan/registry.js';
import type { Items } from '../item.js';
import { variableReader, type Scope } from '../scope.js';
import { Undecided } from '../stop.js';
import { Bridge, KEEP_INTERNAL_TYPES, type Foreign } from './bridge.js';
import { functionsFor } from './functions.js';
import { print } from './print.js';

type Compiled = (data: unknown, variables: Record<string, Foreign>, options: Options) => Foreign;

/** Evaluates through `fhirpath`, which making one of these loads. */
export class Library {
  readonly bridge: Bridge;
  private readonly compiled = new WeakMap<Expression, Compiled>();

  constructor(registry: Registry) {
    this.bridge = new Bridge(registry);
  }

  /** What only `fhirpath` can hold, such as a calculated quantity, comes back as its text. */
  evaluate(expression: Expression, scope: Scope): Items {
    return this.evaluateForeign(expression, scope).map((one) => this.bridge.toItem(one) ?? String(one));
  }

  evaluateForeign(expression: Expression, scope: Scope): Foreign {
    const { bridge } = this;
    const options = { userInvocationTable: functionsFor(bridge, scope), traceFn: () => undefined };
    // Printed text fetches its variables as it needs them.
    const names = expression.tree
      ? []
      : ['resource', 'rootResource', 'sct', 'loinc', ...Object.keys(scope.variables ?? {})];
    const variables = names.map((name) => [name, variableReader(name)(scope).map((item) => bridge.toForeign(item))]);
    try {
      return this.compile(expression)(bridge.toForeign(scope.context), Object.fromEntries(variables), options);
    } catch (error) {
      // It throws strings too.
      if (typeof error === 'string') throw new Undecided('evaluation', error);
      throw error instanceof Error ? new Undecided('evaluation', error.message) : error;
    }
  }

  private compile(expression: Expression): Compiled {
    let compiled = this.compiled.get(expression);
    if (!compiled) {
      const text = expression.tree ? print(expression.tree) : expression.text;
      compiled = this.bridge.fhirpath.compile(text, this.bridge.model, KEEP_INTERNAL_TYPES) as Compiled;
      this.compiled.set(expression, compiled);
    }
    return compiled;
  }
}
