/** Without the properties that are undefined, an empty list or an empty object. */
export function compact<Value extends object>(value: Value): Value {
  const entries = Object.entries(value);
  return Object.fromEntries(entries.filter(([, one]) => !isEmpty(one))) as Value;
}

function isEmpty(value: unknown): boolean {
  return value === undefined || (typeof value === 'object' && value !== null && Object.keys(value).length === 0);
}

/** Shapes say `true` or nothing. */
export function flag(value: unknown): true | undefined {
  return value === true || undefined;
}
