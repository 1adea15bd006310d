import { isObject, type JsonValue } from '../model/json.js';

type Value = JsonValue | undefined;

/** https://hl7.org/fhir/R4/elementdefinition-definitions.html#ElementDefinition.fixed_x_ */
export function equalsFixed(value: Value, fixed: Value): boolean {
  if (typeof fixed !== 'object' || fixed === null) return value === fixed;
  if (Array.isArray(fixed)) {
    return (
      Array.isArray(value) && value.length === fixed.length && fixed.every((one, at) => equalsFixed(value[at], one))
    );
  }
  if (!isObject(value)) return false;
  for (const key in value) if (key !== 'id' && value[key] !== undefined && !Object.hasOwn(fixed, key)) return false;
  for (const key in fixed) if (!equalsFixed(value[key], fixed[key])) return false;
  return true;
}

/** https://hl7.org/fhir/R4/elementdefinition-definitions.html#ElementDefinition.pattern_x_ */
export function meetsPattern(value: Value, pattern: Value): boolean {
  if (typeof pattern !== 'object' || pattern === null) return pattern === null || value === pattern;
  if (Array.isArray(pattern)) {
    return Array.isArray(value) && pattern.every((one) => value.some((item) => meetsPattern(item, one)));
  }
  if (!isObject(value)) return false;
  for (const key in pattern) if (!meetsPattern(value[key], pattern[key])) return false;
  return true;
}
