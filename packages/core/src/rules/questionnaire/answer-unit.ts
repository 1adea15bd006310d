import { coreExtensions } from '../../definitions/extensions.js';
import { stringAt, type JsonValue } from '../../model/json.js';
import { checkInValueSet } from './answer-options.js';
import type { ValueCheck } from './filling.js';
import { textLimits } from './form.js';
import { describeValue } from './values.js';

export const checkUnit: ValueCheck = (node, question, filling) => {
  const { run } = filling;
  const { linkId, json } = question;
  for (const url of textLimits(question, 'questionnaire-unitValueSet'))
    checkInValueSet(node, node, url, question, filling);
  const units = coreExtensions(json, 'questionnaire-unitOption');
  const agrees = (unit: JsonValue, key: string, ownKey = key): boolean =>
    stringAt(unit, key) === undefined || stringAt(unit, key) === stringAt(node.value, ownKey);
  const coded = units.filter((unit) => agrees(unit, 'system') && agrees(unit, 'code'));
  if (units.length === 0 || coded.some((unit) => agrees(unit, 'display', 'unit'))) return;
  // HL7's validator also wants the option's display as the text of the unit.
  if (coded[0]) return run.report('answer-unit/text', node, { linkId, wording: stringAt(coded[0], 'display') ?? '' });
  run.report('answer-unit', node, {
    linkId,
    found: describeValue(node.value),
    options: units.map(describeValue).join(', '),
  });
};
