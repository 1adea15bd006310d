import type { JsonValue } from '../../model/json.js';
import type { Plan } from '../../plan/plan.js';
import type { Registry } from '../../plan/registry.js';
import type { Answer } from '../../terminology/answer.js';
import { codedFormOf, isMember, type CodedForm } from '../../terminology/membership.js';
import { Terminology } from '../../terminology/terminology.js';
import type { ValueSet } from '../../terminology/value-set.js';
import { effectiveBindings, type EffectiveBinding } from './effective-bindings.js';

export interface Bound extends EffectiveBinding {
  form: CodedForm;
  /** Absent when it is not loaded. */
  members: ValueSet | undefined;
  test(value: JsonValue | undefined): Answer;
}

/** The bindings of each plan, with their value sets looked up. */
export class Bindings {
  private readonly byPlan = new Map<Plan, Bound[]>();

  constructor(private readonly registry: Registry) {}

  of(plan: Plan): Bound[] {
    let bound = this.byPlan.get(plan);
    if (!bound) this.byPlan.set(plan, (bound = this.bind(plan)));
    return bound;
  }

  private bind(plan: Plan): Bound[] {
    const form = codedFormOf(plan);
    if (!form) return [];
    const terminology = this.registry.service(Terminology);
    return effectiveBindings(plan).map((binding) => {
      const members = terminology.valueSet(binding.valueSet);
      const narrower = binding.narrower === undefined ? undefined : terminology.valueSet(binding.narrower);
      const test: Bound['test'] = (value) =>
        (narrower && isMember(narrower, form, value)) || (members && isMember(members, form, value));
      return { ...binding, form, members, test };
    });
  }
}
