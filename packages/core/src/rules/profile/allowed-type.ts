import { allOf, type Rule } from '../../check/rule.js';

/** A profile may narrow a choice, or the type of a resource within a resource. */
export const allowedType: Rule = (plan) =>
  allOf(
    plan.stated.map(({ shape, element }) => {
      const codes = element.types?.map(({ code }) => code) ?? [];
      const isChoice = element.name.endsWith('[x]');
      if (!shape.isProfile || codes.length === 0 || (!isChoice && plan.kind !== 'resource')) return undefined;
      // In a choice `code` does not pass for `string`, though a profile may name `Age` as a kind of `Quantity`.
      const isKindOf = (code: string): boolean =>
        plan.kind === 'complex' &&
        plan.registry.typeShape(code)?.isProfile === true &&
        plan.registry.ancestry(code).includes(plan.type);
      if (codes.some((code) => (isChoice ? code === plan.type || isKindOf(code) : plan.is(code)))) return undefined;
      const params = { element: element.id, type: plan.type, allowed: codes.join(', ') };
      return (node, run) => run.report('type-not-allowed', node, params, shape);
    }),
  );
