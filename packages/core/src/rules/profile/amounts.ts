import type { Run } from '../../check/run.js';
import { Decimal } from '../../model/decimal.js';
import { isObject, type JsonValue } from '../../model/json.js';
import { childOf, type Node } from '../../plan/node.js';
import { JSON_NUMBER } from '../../read/number-texts.js';
import { measureOf, type Measure } from '../../terminology/measure.js';

/** A number or a quantity of the instance, with all its digits. A number has no unit. */
export function amountOf(node: Node, run: Run): Measure | undefined {
  const number = isObject(node.value) ? childOf(node, 'value') : node;
  const text =
    typeof number?.value === 'number'
      ? run.numberText(number)
      : node.plan.type === 'integer64'
        ? String(node.value)
        : '';
  return JSON_NUMBER.test(text) ? measureOf(node.value, new Decimal(text)) : undefined;
}

/** As `amountOf`, of a definition's limit, which is text where a double cannot hold it. */
export function limitOf(limit: JsonValue | undefined, written?: string): Measure | undefined {
  const text = written ?? String(isObject(limit) ? limit['value'] : limit);
  return JSON_NUMBER.test(text) ? measureOf(limit, new Decimal(text)) : undefined;
}

export function describeAmount({ value, code, unit }: Measure): string {
  return `${value.text} ${code ?? unit ?? ''}`.trim();
}
