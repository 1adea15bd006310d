import { objectsAt, stringAt, type JsonValue } from '../model/json.js';
import type { Node } from '../plan/node.js';
import type { Plan } from '../plan/plan.js';
import type { Registry } from '../plan/registry.js';
import { some, type Answer } from './answer.js';
import { Terminology } from './terminology.js';
import { IMPLIED_SYSTEM, type Code, type ValueSet } from './value-set.js';

/** How a type holds its code. A Quantity holds it as a Coding does. */
export type CodedForm = 'text' | 'coding' | 'concept';

/** Undefined for a type that a binding does not apply to: https://hl7.org/fhir/R4/terminologies.html#binding */
export function codedFormOf(plan: Plan): CodedForm | undefined {
  if (plan.is('CodeableConcept')) return 'concept';
  if (plan.is('Coding') || plan.is('Quantity')) return 'coding';
  return plan.is('code') || plan.is('string') || plan.is('uri') ? 'text' : undefined;
}

export function isMember(valueSet: ValueSet, form: CodedForm, value: JsonValue | undefined): Answer {
  if (form === 'text') return typeof value === 'string' && valueSet.contains(IMPLIED_SYSTEM, value);
  if (form === 'concept') return some(objectsAt(value, 'coding'), (coding) => isMember(valueSet, 'coding', coding));
  const code = stringAt(value, 'code');
  return code !== undefined && valueSet.contains(stringAt(value, 'system') ?? '', code, stringAt(value, 'version'));
}

/** The codes that a value holds. One that lacks its system has the empty one. */
export function codesIn(form: CodedForm, value: JsonValue | undefined): Code[] {
  if (form === 'text') return typeof value === 'string' ? [{ system: IMPLIED_SYSTEM, code: value }] : [];
  if (form === 'concept') return objectsAt(value, 'coding').flatMap((coding) => codesIn('coding', coding));
  const code = stringAt(value, 'code');
  return code === undefined
    ? []
    : [{ system: stringAt(value, 'system') ?? '', code, version: stringAt(value, 'version') }];
}

/** For a code, string, uri, Coding, CodeableConcept or Quantity. */
export function inValueSet(node: Node, valueSet: string): Answer {
  const found = node.plan.registry.service(Terminology).valueSet(valueSet);
  const form = codedFormOf(node.plan);
  return found && form && isMember(found, form, node.value);
}

/** What to load, where `inValueSet` cannot tell. */
export function missingFor(node: Node, valueSet: string): string[] {
  const found = node.plan.registry.service(Terminology).valueSet(valueSet);
  return found ? missingForCodes(found, codesIn(codedFormOf(node.plan) ?? 'text', node.value)) : [valueSet];
}

export function missingForCodes(valueSet: ValueSet, codes: readonly Code[]): string[] {
  const missing = new Set(codes.flatMap((code) => valueSet.missingFor(code)));
  return missing.size > 0 ? [...missing] : [valueSet.data.url];
}

/** All members of a value set, or undefined where there are more than `limit` or they cannot be listed. */
export function listCodes(registry: Registry, valueSet: string, limit: number): Code[] | undefined {
  const codes = registry.service(Terminology).valueSet(valueSet)?.list();
  return codes && codes.length <= limit ? codes : undefined;
}
