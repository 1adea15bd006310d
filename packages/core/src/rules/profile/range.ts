import { allOf, forLayers, type Check } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { clip, show } from '../../issues/show.js';
import { isObject } from '../../model/json.js';
import type { Shape, TypedValue } from '../../model/shape.js';
import type { Node } from '../../plan/node.js';
import type { Plan } from '../../plan/plan.js';
import { spanOf } from '../../plan/primitives/dates.js';
import { compareMeasures } from '../../terminology/measure.js';
import { amountOf, limitOf } from './amounts.js';

/** Below zero if the value is less than the bound. Undefined where the two cannot be compared. */
type Comparison = (node: Node, run: Run) => number | undefined;

const DATE_TYPES = ['date', 'dateTime', 'instant'];
const DAY = 86_400_000;
const MILLISECONDS: Readonly<Record<string, number>> = {
  s: 1000,
  min: 60_000,
  h: DAY / 24,
  d: DAY,
  wk: 7 * DAY,
  mo: 30.4375 * DAY,
  a: 365.25 * DAY,
};

/** `minValue[x]` and `maxValue[x]` */
export const range = forLayers(({ shape, element }, plan) =>
  allOf([boundCheck(element.minValue, -1, plan, shape), boundCheck(element.maxValue, 1, plan, shape)]),
);

function boundCheck(bound: TypedValue | undefined, side: -1 | 1, plan: Plan, shape: Shape): Check | undefined {
  const compare = bound && comparisonFor(plan, bound, side);
  if (!compare) return undefined;
  const limit = bound.type === 'decimal' || bound.type === 'integer64' ? clip(String(bound.value)) : show(bound.value);
  return (node, run) => {
    if (node.value === undefined) return;
    const order = compare(node, run);
    if (order === undefined) run.report('not-checked-range', node, { limit }, shape);
    else if (order * side > 0)
      run.report(
        side < 0 ? 'min-value' : 'max-value',
        node,
        { limit, value: typeof node.value === 'number' ? clip(run.numberText(node)) : show(node.value) },
        shape,
      );
  };
}

/** Absent where the bound is for another type of the same choice. */
function comparisonFor(plan: Plan, { type, value: bound }: TypedValue, side: -1 | 1): Comparison | undefined {
  if (plan.type === 'time')
    return type === 'time' ? ({ value }) => (value === bound ? 0 : String(value) < String(bound) ? -1 : 1) : undefined;
  if (DATE_TYPES.includes(plan.type)) {
    if (DATE_TYPES.includes(type)) return ({ value }) => compareDates(String(value), String(bound));
    return isObject(bound)
      ? ({ value }) => compareWithNow(String(value), bound['value'], bound['code'], side)
      : undefined;
  }
  const isNumberBound = typeof bound === 'number' || type === 'decimal' || type === 'integer64';
  const isNumber = isNumberBound && (plan.is('integer') || plan.type === 'decimal' || plan.type === 'integer64');
  if (!isNumber && !(plan.is('Quantity') && isObject(bound))) return undefined;
  const limit = limitOf(bound);
  return (node, run) => {
    const amount = amountOf(node, run);
    return amount && limit && compareMeasures(amount, limit);
  };
}

/** A date has no zone, so it is set against the day that the other names in its own. */
function compareDates(value: string, bound: string): number {
  const length = value.includes('T') && bound.includes('T') ? Infinity : 'yyyy-mm-dd'.length;
  return compareSpans(spanOf(value.slice(0, length)), spanOf(bound.slice(0, length)));
}

/** Spans that overlap are in no order, and so within the bound. */
function compareSpans([start, end]: [number, number], [boundStart, boundEnd]: [number, number]): number {
  return end < boundStart ? -1 : start > boundEnd ? 1 : 0;
}

/** A duration bounds a date relative to now: https://hl7.org/fhir/R4/elementdefinition-definitions.html#ElementDefinition.minValue_x_ */
function compareWithNow(date: string, amount: unknown, unit: unknown, side: -1 | 1): number | undefined {
  const moment = Date.now() + side * Number(amount) * (MILLISECONDS[String(unit)] ?? NaN);
  return Number.isNaN(moment) ? undefined : compareSpans(spanOf(date), [moment, moment]);
}
