import type { FhirBase } from '../model/definitions.js';
import type { Field, Property } from '../plan/field.js';
import type { Plan } from '../plan/plan.js';
import { Registry } from '../plan/registry.js';
import { boundCodes } from './codes.js';
import { arrayOf, typeNameOf, unionOf } from './names.js';

/** The text of a declaration file with an interface for each resource, datatype and backbone element of a release. */
export function baseDeclarations(base: FhirBase): string {
  const registry = new Registry(base);
  const roots = base.definitions.urls('shape').flatMap((url) => {
    const shape = base.definitions.find('shape', url);
    const plan = shape && !shape.isProfile && shape.kind !== 'logical' ? registry.typePlan(shape.type) : undefined;
    return plan && (plan.kind === 'complex' || plan.isConcreteResource) ? [plan] : [];
  });
  const plans = new Map(roots.map((plan) => [typeNameOf(plan), plan]));
  // A Map's iteration reaches what is added during it.
  for (const { fields } of plans.values()) {
    for (const { plan } of fields.flatMap(({ properties }) => properties)) {
      if (plan.kind === 'complex' && !plans.has(typeNameOf(plan))) plans.set(typeNameOf(plan), plan);
    }
  }
  const resources = roots.filter((plan) => plan.isConcreteResource).map(typeNameOf);
  return [`export type FhirResource = ${unionOf(resources)};\n`, ...[...plans.values()].map(interfaceOf)].join('');
}

/** FHIR lets extensions stand in for such a primitive, but `@types/fhir` does not, and these types must fit those. */
export function isRequiredByBase({ element, isChoice }: Field): boolean {
  return Boolean(element.min) && !isChoice;
}

export function extrasKeyOf({ extrasKey, field }: Property): string | undefined {
  return field.element.xmlAttribute ? undefined : extrasKey;
}

export function memberOf(key: string, item: string, field: Field, isRequired: boolean): string {
  const type = field.repeats ? arrayOf(item) : item;
  return isRequired ? `${key}: ${type};` : `${key}?: ${type} | undefined;`;
}

function interfaceOf(plan: Plan): string {
  const members = [
    ...(plan.isConcreteResource ? [`readonly resourceType: ${JSON.stringify(plan.type)};`] : []),
    ...plan.fields.flatMap(({ properties }) => properties.flatMap(membersOf)),
    ...(plan.registry.base.allowsJsonComments ? ['fhir_comments?: string[] | undefined;'] : []),
  ];
  return `export interface ${typeNameOf(plan)} {\n${members.map((member) => `  ${member}\n`).join('')}}\n`;
}

function membersOf(property: Property): string[] {
  const { key, plan, field } = property;
  const codes = boundCodes(plan)?.map((code) => JSON.stringify(code));
  const member = memberOf(key, codes ? unionOf(codes) : typeNameOf(plan), field, isRequiredByBase(field));
  const extrasKey = extrasKeyOf(property);
  return extrasKey ? [member, memberOf(extrasKey, 'Element', field, false)] : [member];
}
