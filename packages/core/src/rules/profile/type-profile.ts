import { allOf, type Check, type Rule } from '../../check/rule.js';
import { causeOf, fewestErrors } from '../../check/trials.js';
import { finding } from '../../issues/finding.js';
import type { Layer } from '../../plan/layer.js';
import type { Plan } from '../../plan/plan.js';
import { reportMissing } from './missing-profiles.js';

/** A type's one profile is a layer of the plan. This covers the rest: a choice of profiles, and those not loaded. */
export const typeProfile: Rule = (plan) => allOf(plan.layers.map((layer) => checkFor(layer, plan)));

function checkFor({ shape, element }: Layer, plan: Plan): Check | undefined {
  const imposed = element === shape.root ? (shape.imposes ?? []) : [];
  const choices = [plan.typeIn(element)?.profiles ?? [], ...imposed.map((canonical) => [canonical])];
  return allOf(
    choices.map((canonicals) => {
      const missing = canonicals.filter((canonical) => !plan.registry.layerAt(canonical));
      const known = canonicals.flatMap((canonical) => plan.registry.layerAt(canonical) ?? []);
      const candidates = known.filter((profile) => plan.canMeet(profile));
      if (canonicals.length === 0 || candidates.some((profile) => plan.layers.includes(profile))) return undefined;

      return (node, run) => {
        const errors = fewestErrors(node, candidates, run);
        if (errors?.length === 0) return;
        if (missing.length > 0) {
          reportMissing(missing, element.id, node, shape, run);
        } else if (errors?.[0]) {
          const params = { allowed: canonicals.join(', '), cause: causeOf(errors, run) };
          run.add({
            ...finding('profile-choice', node, params),
            shape,
            causes: errors,
            hasAlternatives: candidates.length > 1,
          });
        } else {
          const expected = [...new Set(known.map((profile) => profile.shape.type))].join(', ');
          run.report('profile-type', node, { profile: canonicals.join(', '), expected, type: plan.type }, shape);
        }
      };
    }),
  );
}
