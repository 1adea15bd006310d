import { phrase, type Phrase } from '../../issues/finding.js';
import { show } from '../../issues/show.js';
import { isObject } from '../../model/json.js';
import type { Node } from '../../plan/node.js';
import type { Plan } from '../../plan/plan.js';
import { STRICT_FORMATS, TEXT_FORMATS, type FaultFinder } from '../../plan/primitives/formats.js';
import { JSON_NUMBER } from '../../read/number-texts.js';
import type { Run } from '../run.js';

/** Whether a primitive's value is well formed. If not, it has reported why. */
type FormatCheck = (node: Node, run: Run) => boolean;

const LARGEST_INTEGER = 2 ** 31 - 1;
const SMALLEST_INTEGER: Record<string, number> = { integer: -(2 ** 31), unsignedInt: 0, positiveInt: 1 };
const INTEGER = /^-?(?:0|[1-9]\d*)$/;
/** R5's pattern allows a plus sign, but HL7's validator does not. */
const STRICT_INTEGER = /^(?:0|-?[1-9]\d{0,18})$/;
const LARGEST_INTEGER_64 = 2n ** 63n - 1n;
/** R5's own pattern has a stray brace. This is the one that HL7's validator puts in its place. */
const STRICT_DECIMAL = /^-?\d{1,18}(?:\.\d{1,17})?(?:[eE](?:0|[+-]?[1-9]\d{0,9}))?$/;

/** https://hl7.org/fhir/R4/datatypes.html#primitive */
export function formatCheck({ type, registry }: Plan): FormatCheck {
  const { hasStrictFormats } = registry.base;
  if (type === 'boolean') return checkBoolean;
  if (type === 'decimal') return hasStrictFormats ? checkStrictDecimal : checkDecimal;
  if (type === 'integer64') return checkInteger64;
  const min = SMALLEST_INTEGER[type];
  if (min !== undefined) return integerCheck(min, hasStrictFormats ? STRICT_INTEGER : INTEGER);
  const faultOf = TEXT_FORMATS[type];
  const strictFaultOf = hasStrictFormats ? STRICT_FORMATS[type] : undefined;
  return textCheck(strictFaultOf ? (text) => faultOf?.(text) ?? strictFaultOf(text) : faultOf);
}

function checkBoolean(node: Node, run: Run): boolean {
  return typeof node.value === 'boolean' || reject(node, run, phrase('phrase/form-boolean', {}), /^(?:true|false)$/);
}

function checkDecimal(node: Node, run: Run): boolean {
  // A double does not reach 1e400, but the text is a decimal all the same.
  const isNumber =
    Number.isFinite(node.value) || (typeof node.value === 'number' && JSON_NUMBER.test(run.numberText(node)));
  return isNumber || reject(node, run, phrase('phrase/form-decimal', {}), JSON_NUMBER);
}

function checkStrictDecimal(node: Node, run: Run): boolean {
  if (!checkDecimal(node, run)) return false;
  return STRICT_DECIMAL.test(run.numberText(node)) || reject(node, run, phrase('phrase/form-decimal-digits', {}));
}

/** JSON writes it as a string, since a double cannot hold it. */
function checkInteger64(node: Node, run: Run): boolean {
  const { value } = node;
  if (typeof value !== 'string') return reject(node, run, phrase('phrase/form-text', {}));
  const [min, max] = [-LARGEST_INTEGER_64 - 1n, LARGEST_INTEGER_64];
  const fits = STRICT_INTEGER.test(value) && BigInt(value) >= min && BigInt(value) <= max;
  return fits || reject(node, run, phrase('phrase/form-integer', { min: String(min), max: String(max) }));
}

function integerCheck(min: number, pattern: RegExp): FormatCheck {
  const form = phrase('phrase/form-integer', { min, max: LARGEST_INTEGER });
  return (node, run) => {
    const { value } = node;
    const fits = typeof value === 'number' && value >= min && value <= LARGEST_INTEGER;
    return (fits && pattern.test(run.numberText(node))) || reject(node, run, form, INTEGER);
  };
}

function textCheck(faultOf: FaultFinder | undefined): FormatCheck {
  return (node, run) => {
    const { value } = node;
    if (typeof value !== 'string' || value === '') return reject(node, run, phrase('phrase/form-text', {}));
    const fault = faultOf?.(value);
    return fault === undefined || reject(node, run, fault);
  };
}

/** @param unquoted What a string must look like to be right but for its quotes. */
function reject(node: Node, run: Run, form: Phrase, unquoted?: RegExp): false {
  const { value, plan, property } = node;
  const element = property?.key ?? plan.type;
  if (value === '') {
    run.report('empty-element/text', node, {});
  } else if (isObject(value)) {
    const holdsExtras = value['extension'] !== undefined || value['id'] !== undefined;
    run.report(holdsExtras ? 'primitive-expected/extras' : 'primitive-expected', node, { element, type: plan.type });
  } else if (typeof value === 'string' && unquoted?.test(value) && run.document.format !== 'xml') {
    run.report('quoted-value', node, { type: plan.type, value });
  } else {
    const shown = typeof value === 'number' ? run.numberText(node) : show(value);
    run.report('format', node, { type: plan.type, value: shown, form });
  }
  return false;
}
