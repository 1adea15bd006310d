import { objectsAt, stringAt, type JsonObject } from '../model/json.js';

/** The items of a Questionnaire, or of one of its items, of any release. Each is in R4's form but for its own items. */
export function itemsOf(holder: JsonObject): JsonObject[] {
  const ofDstu2 = [
    ...objectsAt(holder, 'group').map((group) => ({ ...group, type: 'group' })),
    ...objectsAt(holder, 'question'),
  ];
  return [...objectsAt(holder, 'item'), ...ofDstu2.map(fromDstu2)].map(upgradeItem);
}

function fromDstu2(item: JsonObject): JsonObject {
  return {
    ...item,
    // Without a linkId, nothing in a response can be shown to answer it.
    required: item['linkId'] && item['required'],
    option: objectsAt(item, 'option').map((valueCoding) => ({ valueCoding })),
  };
}

function upgradeItem(item: JsonObject): JsonObject {
  const conditions = objectsAt(item, 'enableWhen');
  // Before R4 there were neither operators nor a behaviour: any condition was enough.
  const hasOldConditions = conditions.length > 0 && conditions[0]?.['operator'] === undefined;
  if (!hasOldConditions && !item['option'] && !item['options']) return item;
  return {
    answerOption: item['option'],
    answerValueSet: stringAt(item['options'], 'reference'),
    ...item,
    ...(hasOldConditions && { enableWhen: conditions.map(upgradeCondition), enableBehavior: 'any' }),
  };
}

function upgradeCondition(condition: JsonObject): JsonObject {
  const isAnswered = condition['hasAnswer'] ?? condition['answered'];
  if (isAnswered === undefined) return { operator: '=', ...condition };
  return { question: condition['question'], operator: 'exists', answerBoolean: isAnswered };
}
