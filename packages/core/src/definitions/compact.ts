/** Without the properties that are undefined or an empty list. */
export function compact<Value extends object>(value: Value): Value {
  const entries = Object.entries(value);
  return Object.fromEntries(entries.filter(([, one]) => one !== undefined && !isEmptyList(one))) as Value;
}

function isEmptyList(value: unknown): boolean {
  return Array.isArray(value) && value.length === 0;
}

/** Shapes say `true` or nothing. */
export function flag(value: unknown): true | undefined {
  return value === true || undefined;
}
