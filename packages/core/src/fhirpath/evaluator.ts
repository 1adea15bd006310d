import type { Expression } from '../model/expression.js';
import { Node } from '../plan/node.js';
import { compile } from './fast/compile.js';
import type { Step } from './fast/step.js';
import { TRUE, truthOf, type Items } from './item.js';
import { Library } from './library/evaluate.js';
import type { Scope } from './scope.js';
import { Failure, Malformed, Uncovered, Undecided } from './stop.js';

export type Stop = Failure | Malformed | Undecided;

/** One expression, ready to run: by the fast path, and by `fhirpath` where that gives up. */
export class Evaluator {
  private readonly step: Step | undefined;

  constructor(private readonly expression: Expression) {
    this.step = expression.tree && compile(expression.tree);
  }

  evaluate(scope: Scope): Items | Stop {
    const { expression, step } = this;
    if (expression.syntaxError !== undefined) return new Undecided('syntax', expression.syntaxError);
    try {
      if (step) return step(scope.context, scope);
    } catch (stop) {
      if (!(stop instanceof Uncovered)) return asStop(stop);
    }
    try {
      return scope.host.registry.service(Library).evaluate(expression, scope);
    } catch (stop) {
      return asStop(stop);
    }
  }

  /** Whether it holds as an invariant. */
  judge(scope: Scope): boolean | Malformed | Undecided {
    const verdict = verdictOf(this.evaluate(scope));
    const { doubt } = scope;
    if (!doubt || typeof verdict !== 'boolean') return verdict;
    // A target that is not at hand is empty, as in HL7's validator, but that must not be what makes it fail.
    if (doubt.cause === 'reference') return verdict || doubt;
    scope.guess = false;
    return verdictOf(this.evaluate(scope)) === verdict ? verdict : doubt;
  }
}

/** An empty result fails, and any other that is not one boolean holds. */
function verdictOf(result: Items | Stop): boolean | Malformed | Undecided {
  if (result === TRUE) return true;
  if (result instanceof Failure) return false;
  if (result instanceof Malformed || result instanceof Undecided) return result;
  const [item] = result;
  if (item instanceof Node && item.plan.type === 'boolean' && typeof (item.value ?? false) !== 'boolean') {
    return new Malformed();
  }
  return result.length > 1 || truthOf(result) === true;
}

export function asStop(thrown: unknown): Stop {
  if (thrown instanceof Failure || thrown instanceof Malformed || thrown instanceof Undecided) return thrown;
  throw thrown;
}
