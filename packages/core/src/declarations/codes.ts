import type { Plan } from '../plan/plan.js';
import { listCodes } from '../terminology/index.js';

/** Room for FHIR's lists of types and of licences, which `@types/fhir` spells out too. */
const MOST_LITERALS = 400;

export function requiredValueSets(plan: Plan): string[] {
  return plan.layers.flatMap(
    ({ element: { binding } }) => (binding?.strength === 'required' && binding.valueSet) || [],
  );
}

/** The only values that a primitive's required bindings allow, where they are known and few. */
export function boundCodes(plan: Plan): string[] | undefined {
  if (plan.kind !== 'primitive') return undefined;
  const [first, ...others] = requiredValueSets(plan)
    .map((valueSet) => listCodes(plan.registry, valueSet, MOST_LITERALS)?.map(({ code }) => code))
    .filter((codes) => codes !== undefined);
  return first && [...new Set(first)].filter((code) => others.every((codes) => codes.includes(code)));
}
