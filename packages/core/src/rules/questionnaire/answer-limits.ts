import type { Run } from '../../check/run.js';
import { CORE_STRUCTURES } from '../../model/canonical.js';
import { fromJavaRegex } from '../../model/java-regex.js';
import { isObject, objectsAt, type JsonObject } from '../../model/json.js';
import type { TypedValue } from '../../model/shape.js';
import { compareMeasures, type Measure } from '../../terminology/measure.js';
import { amountOf, describeAmount, limitOf } from '../profile/amounts.js';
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
    const [amount, bound] = [amountOf(node, run), limit && boundOf(extension, limit, run)];
    const order = limit && (amount && bound ? compareAmounts(amount, bound, limit) : compareValues(value, limit));
    const params = {
      linkId,
      found: amount ? describeAmount(amount) : describeValue(value),
      bound: bound ? describeAmount(bound) : describeValue(limit?.value),
    };
    if (order !== undefined) {
      if (order * side > 0) run.report(side < 0 ? 'answer-range' : 'answer-range/above', node, params);
    } else if (limit?.type === 'Quantity') run.report('answer-range/units', node, params);
    else run.report('not-checked-question', node, { linkId, url: String(extension['url']) });
  }
};

/** A questionnaire that the response contains was read with it. */
function boundOf(extension: JsonObject, { type, value }: TypedValue, { document }: Run): Measure | undefined {
  if (typeof value === 'string' && type !== 'Decimal') return undefined;
  return limitOf(
    value,
    isObject(value) ? document.numberText(value, 'value') : document.numberText(extension, `value${type}`),
  );
}

/** A plain number limits a quantity's value, whatever its unit. HL7's validator compares no units that are only text. */
function compareAmounts(amount: Measure, bound: Measure, limit: TypedValue): number | undefined {
  if (!isObject(limit.value)) return amount.value.compare(bound.value);
  return bound.system !== undefined && bound.code !== undefined ? compareMeasures(amount, bound) : undefined;
}

export const checkDecimalPlaces: ValueCheck = (node, question, { run }) => {
  const bound = numericLimit(question, 'maxDecimalPlaces');
  const number = bound === undefined ? undefined : amountOf(node, run)?.value;
  if (bound !== undefined && number && number.places > bound) {
    run.report('answer-decimals', node, { linkId: question.linkId, found: number.text, bound });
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
