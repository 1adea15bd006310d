import { parseExpression } from '../compile/parse-expression.js';
import type { JsonValue } from '../model/json.js';
import { UsageError } from '../model/usage-error.js';
import { Node } from '../plan/node.js';
import { asStop, type Stop } from './evaluator.js';
import type { Host } from './host.js';
import { valueOf } from './item.js';
import type { Bridge } from './library/bridge.js';
import { Library } from './library/evaluate.js';
import { Scope } from './scope.js';
import { Failure, Malformed, Undecided } from './stop.js';

/** Evaluates any expression through `fhirpath`, with the meaning that it has in an invariant. */
export function evaluateText(text: string, node: Node, host: Host): JsonValue[] {
  const expression = parseExpression(text);
  if (expression.syntaxError !== undefined) throw refusal(new Undecided('syntax', expression.syntaxError));
  const library = host.registry.service(Library);
  const scope = new Scope(node, host, undefined);
  try {
    const results = library.evaluateForeign(expression, scope);
    if (scope.doubt && scope.doubt.cause !== 'reference') throw scope.doubt;
    return results.map((result) => toJson(result, library.bridge));
  } catch (stop) {
    throw refusal(asStop(stop));
  }
}

/** A primitive without a value gives its id and extensions. */
function toJson(foreign: unknown, bridge: Bridge): JsonValue {
  const item = bridge.toItem(foreign);
  if (item === undefined) return JSON.parse(JSON.stringify(foreign)) as JsonValue;
  return (item instanceof Node ? (item.value ?? item.extras) : valueOf(item)) ?? null;
}

function refusal(stop: Stop): UsageError {
  return new UsageError(`The expression cannot be evaluated: ${reasonFor(stop)}.`);
}

function reasonFor(stop: Stop): string {
  if (stop instanceof Failure) return 'an operator or a function got several items, or an item of the wrong type';
  if (stop instanceof Malformed) return 'it reads a malformed value, which validating the resource will show';
  if (stop.cause === 'value-set') return `membership of a value set cannot be decided without ${stop.detail}`;
  return stop.cause === 'profile' ? `the profile ${stop.detail} is not at hand` : stop.detail;
}
