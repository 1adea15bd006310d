import { choiceKey } from '../definitions/extensions.js';
import type { Issue } from '../issues/issue.js';
import { chainSources } from '../model/definitions.js';
import { findElement } from '../model/find-element.js';
import { isObject, type JsonObject, type Location } from '../model/json.js';
import type { Realm } from '../model/realm.js';
import type { core } from 'zod';

/** The `params` of a zod issue from a profile's schema. */
export type IssueParams = Omit<Issue, 'message' | 'location' | 'line' | 'column' | 'causedBy'>;

export function toZodIssue(issue: Issue, input: unknown, realm: Realm): core.$ZodRawIssue {
  const { rule, severity, path, params, profile, message } = issue;
  const own: IssueParams = { rule, severity, path, params, ...(profile && { profile }) };
  const location = locationFor(issue, input, realm);
  return { code: 'custom', message, path: location, params: own, input: valueAt(input, location) };
}

/** The engine reports what is missing on its parent, where a form wants it on the property. */
function locationFor(issue: Issue, input: unknown, realm: Realm): Location {
  const { rule, params, location } = issue;
  const id = rule === 'required' ? params['element'] : rule === 'slice-required' ? params['slice'] : undefined;
  if (typeof id !== 'string') return [...location];
  const parent = isObject(valueAt(input, location)) ? location : inExtras(location);
  return [...parent, propertyOf(id, issue.profile, realm)];
}

/** A primitive's children are under its underscored name. */
function inExtras(location: Location): Location {
  const last = location.findLastIndex((step) => typeof step === 'string');
  return location.map((step, index) => (index === last ? `_${step}` : step));
}

/** A choice that has several types left keeps its name, as in `value[x]`. */
function propertyOf(id: string, profile: string | undefined, realm: Realm): string {
  const [name = ''] = id.slice(id.lastIndexOf('.') + 1).split(':');
  if (!name.endsWith('[x]') || profile === undefined) return name;
  const shape = chainSources([realm.definitions, realm.base.definitions]).find('shape', profile);
  const [type, ...others] = (shape && findElement(shape.root, id)?.types) ?? [];
  return type && others.length === 0 ? choiceKey(name.slice(0, -3), type.code) : name;
}

function valueAt(input: unknown, location: Location): unknown {
  return location.reduce((value: unknown, step) => (value as JsonObject | null | undefined)?.[step], input);
}
