import { objectAt, objectsAt, stringAt, type JsonObject } from '../model/json.js';
import type { AdditionalBinding, Binding, BindingStrength } from '../model/shape.js';
import { compact, flag } from './compact.js';
import { coreExtension, extensionsAt, extensionValues, R5_ELEMENT, TOOLS_STRUCTURES, urlIn } from './extensions.js';

export const ADDITIONAL_BINDING = `${TOOLS_STRUCTURES}additional-binding`;

/** From the weakest. */
export const STRENGTHS: readonly BindingStrength[] = ['example', 'preferred', 'extensible', 'required'];

/** A differential may leave any part of a binding to its base. */
export function readBinding(element: JsonObject): Partial<Binding> | undefined {
  const binding = objectAt(element, 'binding');
  if (!binding) return undefined;
  const additional = [ADDITIONAL_BINDING, `${R5_ELEMENT}binding.additional`].flatMap((url) =>
    extensionsAt(binding, url),
  );
  return compact({
    strength: STRENGTHS.find((strength) => strength === binding['strength']),
    valueSet: stringAt(binding, 'valueSet'),
    maxValueSet: urlIn(coreExtension(binding, 'elementdefinition-maxValueSet')),
    additional: [...objectsAt(binding, 'additional'), ...additional.map(asProperties)].flatMap(readAdditional),
  });
}

/** The extension, in R5's own form. */
function asProperties(extension: JsonObject): JsonObject {
  const [purpose, valueSet, any] = ['purpose', 'valueSet', 'any'].map((name) => extensionValues(extension, name)[0]);
  return compact<JsonObject>({ purpose, valueSet, any, usage: extensionValues(extension, 'usage') });
}

function readAdditional(json: JsonObject): AdditionalBinding[] {
  const { purpose, valueSet, any } = json;
  if (typeof purpose !== 'string' || typeof valueSet !== 'string') return [];
  return [compact({ purpose, valueSet, usage: objectsAt(json, 'usage'), any: flag(any) })];
}
