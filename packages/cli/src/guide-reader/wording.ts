import { isObject, type JsonValue, type ProfileRule } from '@fhir-realms/core';
import { grouped } from '../terminal/words.js';
import type { Guide } from './guide.js';

/** A rule for a reader, where its `text` is for comparing. */
export function showRule(rule: ProfileRule, guide: Guide): string {
  const names = (canonicals: readonly string[]): string => canonicals.map((one) => guide.nameOf(one)).join(' | ');
  switch (rule.kind) {
    case 'fixed':
    case 'pattern':
      return `${rule.kind} ${showValue(rule.value.value)}`;
    case 'types':
      return `type ${rule.value.join(' | ')}`;
    case 'profiles':
      return `meets ${names(rule.value)}`;
    case 'targets':
      return `${rule.key}(${names(rule.value)})`;
    default:
      return rule.text;
  }
}

export function showCardinality({
  min,
  max = Infinity,
}: {
  min?: number | undefined;
  max?: number | undefined;
}): string {
  return `${min ?? 0}..${max === Infinity ? '*' : max}`;
}

/** A coding as FSH writes it, `system#code "display"`, and all else as JSON. */
function showValue(value: JsonValue): string {
  if (!isObject(value)) return JSON.stringify(value);
  const { system, code, display, ...rest } = value;
  if (typeof system === 'string' && typeof code === 'string' && Object.keys(rest).length === 0) {
    return `${system}#${code}${display === undefined ? '' : ` ${JSON.stringify(display)}`}`;
  }
  const { coding } = value;
  const isOnlyCodings = Array.isArray(coding) && Object.keys(value).length === 1;
  return isOnlyCodings ? coding.map(showValue).join(' and ') : JSON.stringify(value);
}

/** `a, b, c and 4 more` */
export function someOf(items: readonly string[], most: number): string {
  const more = items.length - most;
  return more > 0 ? `${items.slice(0, most).join(', ')} and ${grouped(more)} more` : items.join(', ');
}
