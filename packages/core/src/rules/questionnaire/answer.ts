import { CORE_STRUCTURES } from '../../model/canonical.js';
import { objectsAt } from '../../model/json.js';
import { childOf, type Node } from '../../plan/node.js';
import { checkAttachment } from './answer-attachment.js';
import { checkDecimalPlaces, checkRange, checkText } from './answer-limits.js';
import { checkOptions } from './answer-options.js';
import { checkReference } from './answer-reference.js';
import { checkUnit } from './answer-unit.js';
import type { Filling, ValueCheck } from './filling.js';
import { SDC, type Question } from './form.js';

const OPTION_TYPES = ['Coding', 'string', 'integer', 'date', 'time'];

/** The types of value that each type of question takes. */
const VALUE_TYPES = new Map([
  ...['boolean', 'decimal', 'integer', 'date', 'dateTime', 'instant', 'time', 'string'].map(
    (type): [string, string[]] => [type, [type]],
  ),
  ['text', ['string']],
  ['url', ['uri']],
  ['coding', ['Coding']],
  ['choice', OPTION_TYPES],
  ['open-choice', OPTION_TYPES],
  ['attachment', ['Attachment']],
  ['reference', ['Reference']],
  ['quantity', ['Quantity']],
]);

const CHECKS = new Map<string, ValueCheck[]>([
  ['decimal', [checkRange, checkDecimalPlaces, checkText]],
  ['integer', [checkRange, checkText]],
  ['date', [checkRange]],
  ['dateTime', [checkRange]],
  ['instant', [checkRange]],
  ['time', [checkRange]],
  ['string', [checkText]],
  ['uri', [checkText]],
  ['Attachment', [checkAttachment]],
  ['Reference', [checkReference]],
  ['Quantity', [checkRange, checkDecimalPlaces, checkUnit]],
]);

/** Rules that need a form filler's variables or a server's data. */
const COMPUTED_RULES = [
  `${CORE_STRUCTURES}questionnaire-constraint`,
  `${CORE_STRUCTURES}targetConstraint`,
  `${SDC}answerExpression`,
  `${SDC}answerOptionsToggleExpression`,
];

/** One of a question's `count` answers. */
export function checkAnswer(answer: Node, count: number, question: Question, filling: Filling): void {
  const { run } = filling;
  const { linkId } = question;
  const value = childOf(answer, 'value');
  const types = VALUE_TYPES.get(question.type);
  if (!value || !types) return;
  const { type } = value.plan;
  const isFreeText = type === 'string' && question.json['answerConstraint'] === 'optionsOrString';
  if (!types.includes(type) && !isFreeText)
    return run.report('answer-type', value, { linkId, type, expected: types.join(', ') });
  if (value.value === undefined) return;
  for (const check of CHECKS.get(type) ?? []) check(value, question, filling);
  checkOptions(value, count, question, filling);
  for (const { url } of objectsAt(question.json, 'extension')) {
    if (typeof url === 'string' && COMPUTED_RULES.includes(url))
      run.report('not-checked-question', answer, { linkId, url });
  }
}
