import { CORE_STRUCTURES } from '../../model/canonical.js';
import { fromJavaRegex } from '../../model/java-regex.js';
import { isObject, objectsAt, stringAt, type JsonValue } from '../../model/json.js';
import { childOf } from '../../plan/node.js';
import { countDecimalPlaces } from '../profile/decimal-places.js';
import type { ValueCheck } from './filling.js';
import { numericLimit, SDC, textLimits } from './form.js';
import { compareValues, describeValue, typedValue } from './values.js';

/** The side of each limit on which a value is wrong. */
const LIMITS = new Map<unknown, -1 | 1>([
  [`${CORE_STRUCTURES}minValue`, -1],
  [`${CORE_STRUCTURES}maxValue`, 1],
  [`${SDC}minQuantity`, -1],
  [`${SDC}maxQuantity`, 1],
]);

export const checkRange: ValueCheck = (node, { json, linkId }, { run }) => {
  const { value = null } = node;
  for (const extension of objectsAt(json, 'extension')) {
    const side = LIMITS.get(extension['url']);
    if (!side) continue;
    const limit = typedValue(extension);
    // A plain number limits a quantity's value, whatever its unit.
    const compared = isObject(value) && typeof limit?.value === 'number' ? (value['value'] ?? null) : value;
    const order = limit && isCoded(compared) && isCoded(limit.value) ? compareValues(compared, limit) : undefined;
    const params = { linkId, found: describeValue(value), bound: describeValue(limit?.value) };
    if (order !== undefined) {
      if (order * side > 0) run.report(side < 0 ? 'answer-range' : 'answer-range/above', node, params);
    } else if (limit?.type === 'Quantity') run.report('answer-range/units', node, params);
    else run.report('not-checked-question', node, { linkId, url: String(extension['url']) });
  }
};

/** HL7's validator compares no quantities whose units are only text. */
function isCoded(value: JsonValue): boolean {
  return !isObject(value) || (stringAt(value, 'system') !== undefined && stringAt(value, 'code') !== undefined);
}

export const checkDecimalPlaces: ValueCheck = (node, question, { run }) => {
  const bound = numericLimit(question, 'maxDecimalPlaces');
  const number = node.plan.kind === 'primitive' ? node : childOf(node, 'value');
  if (bound === undefined || typeof number?.value !== 'number') return;
  const found = run.numberText(number);
  if (countDecimalPlaces(found) > bound) {
    run.report('answer-decimals', node, { linkId: question.linkId, found, bound });
  }
};

export const checkText: ValueCheck = (node, question, { run }) => {
  const { linkId, json, type } = question;
  const found = typeof node.value === 'number' ? run.numberText(node) : String(node.value);
  const count = [...found].length;
  const least = numericLimit(question, 'minLength') ?? 0;
  const most = typeof json['maxLength'] === 'number' ? json['maxLength'] : Infinity;
  if (count < least) run.report('answer-length/short', node, { linkId, count, bound: least });
  if (count > most) run.report('answer-length', node, { linkId, count, bound: most });
  for (const pattern of textLimits(question, 'regex')) {
    const matches = fromJavaRegex(pattern, '', true)?.test(found);
    if (matches === undefined) run.report('not-checked-question', node, { linkId, url: `${CORE_STRUCTURES}regex` });
    else if (!matches) run.report('answer-format', node, { linkId, found, pattern });
  }
  if (type === 'string' && /[\r\n]/.test(found)) run.report('answer-format/line-break', node, { linkId });
};
