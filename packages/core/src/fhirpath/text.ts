import type { JsonValue } from '../model/json.js';
import { Decimal } from '../model/decimal.js';
import { UsageError } from '../model/usage-error.js';
import { Node } from '../plan/node.js';
import { Evaluator, type Stop } from './evaluator.js';
import type { Host } from './host.js';
import { TypeInfo, valueOf, type Item } from './item.js';
import { Scope } from './scope.js';
import { Failure, Malformed } from './stop.js';

export interface Results {
  values: JsonValue[];
  /** Beside each value that is a number, its exact digits. */
  digits: (string | undefined)[];
}

/** Evaluates an expression with the meaning that it has in an invariant. */
export function evaluateText(text: string, node: Node, host: Host): Results {
  const scope = new Scope(node, host, undefined);
  const items = new Evaluator({ text }).evaluate(scope);
  if (!('length' in items)) throw refusal(items);
  if (scope.doubt && scope.doubt.cause !== 'reference') throw refusal(scope.doubt);
  return { values: items.map(toJson), digits: items.map((item) => digitsOf(item, host)) };
}

/** A primitive without a value gives its id and extensions. */
function toJson(item: Item): JsonValue {
  if (item instanceof TypeInfo) return { namespace: item.namespace, name: item.name };
  return (item instanceof Node ? (item.value ?? item.extras) : valueOf(item)) ?? null;
}

function digitsOf(item: Item, host: Host): string | undefined {
  if (item instanceof Node) return typeof item.value === 'number' ? host.numberText(item) : undefined;
  return item instanceof Decimal ? item.text : typeof item === 'number' ? String(item) : undefined;
}

function refusal(stop: Stop): UsageError {
  return new UsageError(`The expression cannot be evaluated: ${reasonFor(stop)}.`);
}

function reasonFor(stop: Stop): string {
  if (stop instanceof Failure) return 'an operator or a function got several items, or an item of the wrong type';
  if (stop instanceof Malformed) return 'it reads a malformed value, which validating the resource will show';
  if (stop.cause === 'value-set') return `membership of a value set cannot be decided without ${stop.detail}`;
  return stop.cause === 'profile' ? `the profile ${stop.detail} is not loaded` : stop.detail;
}
