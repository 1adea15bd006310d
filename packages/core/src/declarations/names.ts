import type { Plan } from '../plan/plan.js';

const NUMBERS = new Set(['decimal', 'integer', 'positiveInt', 'unsignedInt']);

/** The TypeScript type of a primitive, or the name of a complex type's interface: `HumanName`, `Patient_contact`. */
export function typeNameOf(plan: Plan): string {
  if (plan.kind === 'primitive') {
    return plan.type === 'boolean' ? 'boolean' : NUMBERS.has(plan.type) ? 'number' : 'string';
  }
  if (plan.kind === 'resource') return plan.isConcreteResource ? plan.type : 'FhirResource';
  const backbone = plan.layers.find(
    ({ shape, element }) => !shape.isProfile && element !== shape.root && element.children,
  );
  return backbone ? backbone.element.id.replace(/\W/g, '_') : plan.type;
}

export function unionOf(members: readonly string[]): string {
  return [...new Set(members)].join(' | ') || 'never';
}

export function arrayOf(item: string): string {
  return /^[\w$.]+$/.test(item) ? `${item}[]` : `(${item})[]`;
}
