import type { Plan } from '../plan/plan.js';

/** How JSON holds a primitive: https://hl7.org/fhir/R4/json.html#primitive */
export function jsonTypeOf(plan: Plan): 'boolean' | 'number' | 'string' {
  if (plan.type === 'boolean') return 'boolean';
  return plan.type === 'decimal' || plan.is('integer') ? 'number' : 'string';
}
