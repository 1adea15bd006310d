import { coreExtensions } from '../../definitions/extensions.js';
import { stringAt } from '../../model/json.js';
import type { Node } from '../../plan/node.js';
import { codedFormOf, codesIn, isMember } from '../../terminology/membership.js';
import { adviseOnValueSet, explainUnchecked } from '../terminology/advice.js';
import type { Filling } from './filling.js';
import type { Question } from './form.js';
import { describeValue, isSameValue, typedValue } from './values.js';

const MOST_LISTED = 12;

/** One of a question's `count` answers, against its options or its value set. */
export function checkOptions(value: Node, count: number, question: Question, filling: Filling): void {
  const { run } = filling;
  const { linkId, type, options, valueSet } = question;
  // As in HL7's validator, a wrong choice is reported on the answer.
  const isChoice = type.endsWith('choice') || type === 'coding';
  const at = isChoice ? (value.parent ?? value) : value;
  const found = describeValue(value.value);
  const chosen = options.find((option) => isSameValue(value.value, typedValue(option)));
  if (chosen) {
    const isExclusive = coreExtensions(chosen, 'questionnaire-optionExclusive').includes(true);
    if (isExclusive && count > 1) run.report('answer-exclusive', at, { linkId, found });
  } else if (isOpenTo(value, question)) {
    if (isFreeText(value)) checkFreeText(at, found, question, filling);
  } else if (options.length > 0) {
    const listed = options.slice(0, MOST_LISTED).map((option) => describeValue(typedValue(option)?.value));
    if (options.length > MOST_LISTED) listed.push('…');
    run.report('answer-option', at, { linkId, found, options: listed.join(', ') });
  } else if (valueSet !== undefined) {
    if (isChoice && value.plan.type !== 'Coding') run.report('answer-option/uncoded', at, { linkId, url: valueSet });
    else checkInValueSet(value, at, valueSet, question, filling);
  }
}

/** https://hl7.org/fhir/R5/questionnaire-definitions.html#Questionnaire.item.answerConstraint */
function isOpenTo(value: Node, { type, json }: Question): boolean {
  const constraint = type === 'open-choice' ? 'optionsOrString' : json['answerConstraint'];
  return constraint === 'optionsOrType' || (constraint === 'optionsOrString' && isFreeText(value));
}

function isFreeText({ plan, value }: Node): boolean {
  return plan.type === 'string' || (plan.type === 'Coding' && stringAt(value, 'code') === undefined);
}

function checkFreeText(at: Node, found: string, { linkId, options }: Question, { run }: Filling): void {
  const isNamed = (name: string): boolean =>
    options.some((option) => stringAt(option['valueCoding'], name)?.toLowerCase() === found.toLowerCase());
  if (isNamed('code') || isNamed('display')) run.report('answer-option/as-text', at, { linkId, found });
}

/** For a Coding, a string, or a Quantity's unit. */
export function checkInValueSet(
  value: Node,
  at: Node,
  url: string,
  { linkId }: Question,
  { run, form }: Filling,
): void {
  const valueSet = form.valueSet(url);
  const codedForm = codedFormOf(value.plan);
  const answer = valueSet && codedForm && isMember(valueSet, codedForm, value.value);
  const codes = codesIn(codedForm ?? 'text', value.value);
  if (answer === undefined) {
    run.report('not-checked-binding', at, { valueSet: url, reason: explainUnchecked(valueSet, codes) });
  } else if (!answer) {
    const advice = adviseOnValueSet(valueSet, codes);
    const message = value.plan.is('Quantity') ? 'answer-unit/value-set' : 'answer-option/value-set';
    run.report(message, at, { linkId, found: describeValue(value.value), url, advice });
  }
}
