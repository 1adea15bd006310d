import { keepExactLimits } from '../definitions/exact-limits.js';
import { render } from '../issues/render.js';
import { isObject, stringAt, type JsonObject } from '../model/json.js';
import type { Limits } from '../model/options.js';
import { UsageError } from '../model/usage-error.js';
import type { Registry } from '../plan/registry.js';
import type { Input } from '../read/document.js';
import { isText } from '../read/format.js';
import { readDocument } from '../read/index.js';

/** Faults that leave a definition readable, such as elements out of order, do not keep it from being used. */
export function readDefinitions(
  inputs: readonly Input[],
  option: string,
  registry: Registry,
  limits: Limits,
): JsonObject[] {
  return inputs.map((input, index) => {
    const document = isText(input) ? readDocument(input, registry, limits) : undefined;
    const { value, findings } = document ?? { value: input, findings: [] };
    if (document && isObject(value)) keepExactLimits(value, (holder, key) => document.numberText(holder, key));
    if (isObject(value) && stringAt(value, 'resourceType')) return value;
    const cause = findings[0] ? render(findings[0], { locale: 'en', redact: false }) : 'It has no resourceType.';
    throw new UsageError(`${option}[${index}] is not a FHIR resource. ${cause}`);
  });
}
