import { ruleOf, severityOf } from '../issues/describe.js';
import type { Finding } from '../issues/finding.js';
import type { Settings } from '../issues/settings.js';

/** What the two readings of a guide find in one input. */
export interface Disagreement {
  /** The errors of both, and the lesser findings of the intended reading. */
  agreed: Finding[];
  onlyPublished: Finding[];
  onlyIntended: Finding[];
}

export function compareReadings(
  published: readonly Finding[],
  intended: readonly Finding[],
  settings: Settings,
): Disagreement {
  const [onlyPublished, onlyIntended] = [
    errorsLacking(published, intended, settings),
    errorsLacking(intended, published, settings),
  ];
  const disputed = new Set(onlyIntended);
  return { agreed: intended.filter((found) => !disputed.has(found)), onlyPublished, onlyIntended };
}

/** The errors of one list that the other does not have. */
export function errorsLacking(one: readonly Finding[], other: readonly Finding[], settings: Settings): Finding[] {
  const errors = one.filter((found) => isError(found, settings));
  if (errors.length === 0) return errors;
  const known = new Set(other.filter((found) => isError(found, settings)).map(identityOf));
  return known.size === 0 ? errors : errors.filter((error) => !known.has(identityOf(error)));
}

export function isError({ message }: Finding, settings: Settings): boolean {
  return severityOf(message, settings) === 'error';
}

/** The same for one fault in both readings, however each words it. */
export function identityOf(found: Finding): string {
  const { element, slice } = found.params;
  const subject = [element, slice].filter((name) => typeof name === 'string');
  return `${ruleOf(found)} ${found.at.location.join('.')} ${found.shape?.url} ${subject.join()}`;
}
