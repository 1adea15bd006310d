import { parseExpression } from '../compile/parse-expression.js';
import type { Expression } from '../model/expression.js';
import { Node } from '../plan/node.js';
import { compileWhole } from './steps/compile.js';
import type { Step } from './steps/step.js';
import { TRUE, truthOf, type Items } from './item.js';
import type { Scope } from './scope.js';
import { Failure, Malformed, Undecided } from './stop.js';

export type Stop = Failure | Malformed | Undecided;

/** One expression, ready to run. */
export class Evaluator {
  private readonly step: Step | Undecided;

  constructor(stored: Expression) {
    // Compiled realms hold some expressions as text alone.
    const { tree, syntaxError = '' } = stored.tree || stored.syntaxError ? stored : parseExpression(stored.text);
    this.step = tree ? compileWhole(tree) : new Undecided('syntax', syntaxError);
  }

  evaluate(scope: Scope, start = scope.context): Items | Stop {
    const { step } = this;
    try {
      return step instanceof Undecided ? step : step(start, scope);
    } catch (stop) {
      return asStop(stop);
    }
  }

  /** Whether it holds as an invariant. */
  judge(scope: Scope, start = scope.context): boolean | Malformed | Undecided {
    const verdict = verdictOf(this.evaluate(scope, start));
    const { doubt } = scope;
    if (!doubt || typeof verdict !== 'boolean') return verdict;
    // A target that is not in the input is empty, as in HL7's validator, but that must not be what makes it fail.
    if (doubt.cause === 'reference') return verdict || doubt;
    scope.guess = false;
    return verdictOf(this.evaluate(scope, start)) === verdict ? verdict : doubt;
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

function asStop(thrown: unknown): Stop {
  if (thrown instanceof Failure || thrown instanceof Malformed || thrown instanceof Undecided) return thrown;
  // A number, a string or a collection that is too large.
  if (thrown instanceof RangeError) return new Undecided('evaluation', thrown.message);
  throw thrown;
}
