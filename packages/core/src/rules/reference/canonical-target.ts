import type { Rule } from '../../check/rule.js';
import { show } from '../../issues/show.js';
import { DEFINITION_KINDS, DEFINITION_TYPES } from '../../model/definitions.js';
import { memoize } from '../../model/memoize.js';
import type { Registry } from '../../plan/registry.js';
import { targetRules } from './target-rules.js';

/** A canonical whose target is contained, or among the definitions held, must name the right type of resource. */
export const canonicalTarget: Rule = (plan) => {
  if (plan.type !== 'canonical') return undefined;
  const rules = targetRules(plan).map((rule) => ({
    rule,
    otherPlan: memoize((canonical) => plan.registry.resourcePlan(otherTypeHeld(canonical, rule.types, plan.registry))),
  }));
  return (node, run) => {
    const { value } = node;
    if (typeof value !== 'string') return;
    const contained = value.startsWith('#') ? run.resolve(value, node) : undefined;
    if (value.startsWith('#') && !contained) return run.report('reference-unresolved', node, { value: show(value) });
    for (const { rule, otherPlan } of rules) {
      const target = contained?.plan ?? otherPlan(value);
      if (!target?.isConcreteResource || rule.allows(target)) continue;
      run.report(
        'reference-type',
        node,
        { element: rule.element, type: target.type, allowed: rule.types.join(', ') },
        rule.shape,
      );
    }
  };
};

/** The type of the definition with this canonical, unless one of the wanted types has it too. */
function otherTypeHeld(canonical: string, wanted: readonly string[], { definitions }: Registry): string | undefined {
  if (wanted.length === 0 || wanted.includes('Resource')) return undefined;
  const held = DEFINITION_KINDS.find(
    (kind) => !wanted.includes(DEFINITION_TYPES[kind]) && definitions.find(kind, canonical),
  );
  if (
    !held ||
    DEFINITION_KINDS.some((kind) => wanted.includes(DEFINITION_TYPES[kind]) && definitions.find(kind, canonical))
  )
    return undefined;
  return DEFINITION_TYPES[held];
}
