import { Decimal } from '../model/decimal.js';
import { isObject, objectAt, objectsAt, type JsonObject } from '../model/json.js';

type NumberText = (holder: object, key: string) => string | undefined;

const LIMIT_EXTENSION = /[/-](min|max)(Value|Quantity)$/;

/** Where a definition's minimum or maximum has more digits than a double holds, puts its text in the number's place. */
export function keepExactLimits(definition: JsonObject, numberText: NumberText): void {
  function keep(holder: JsonObject | undefined, key: string): void {
    const value = holder?.[key];
    if (isObject(value)) return keep(value, 'value');
    const text = holder && typeof value === 'number' ? numberText(holder, key) : undefined;
    if (holder && text && new Decimal(text).canonical !== String(value)) holder[key] = text;
  }

  function visitItem(item: JsonObject): void {
    for (const extension of objectsAt(item, 'extension')) {
      if (LIMIT_EXTENSION.test(String(extension['url']))) for (const key in extension) keep(extension, key);
    }
    objectsAt(item, 'item').forEach(visitItem);
  }

  for (const element of ['differential', 'snapshot'].flatMap((list) => objectsAt(definition[list], 'element'))) {
    for (const key of ['minValueDecimal', 'maxValueDecimal', 'minValueQuantity', 'maxValueQuantity'])
      keep(element, key);
  }
  objectsAt(definition, 'item').forEach(visitItem);
  for (const entry of objectsAt(definition, 'entry')) keepExactLimits(objectAt(entry, 'resource') ?? {}, numberText);
}
