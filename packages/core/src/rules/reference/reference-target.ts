import { parseReference } from '../../check/references/parse.js';
import type { Rule } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { causeOf, fewestErrors } from '../../check/trials.js';
import { finding } from '../../issues/finding.js';
import { show } from '../../issues/show.js';
import { CORE_STRUCTURES } from '../../model/canonical.js';
import { stringAt } from '../../model/json.js';
import type { Node } from '../../plan/node.js';
import type { Plan } from '../../plan/plan.js';
import { reportMissing } from '../profile/missing-profiles.js';
import { targetRules, type TargetRule } from './target-rules.js';

/** What a reference may point to: the type, the profiles, and where the target may be. */
export const referenceTarget: Rule = (plan) => {
  if (plan.type !== 'Reference') return undefined;
  const rules = targetRules(plan);
  const plainlyAllowed = plainlyAllowedBy(rules);
  return (node, run) => {
    const reference = stringAt(node.value, 'reference');
    const target = reference ? run.resolve(reference, node) : undefined;
    if (reference?.startsWith('#') && !target)
      return run.report('reference-unresolved', node, { value: show(reference) });

    if (!target && node.content?.['type'] === undefined && plainlyAllowed?.test(reference ?? '')) return;

    const found = target?.plan.isConcreteResource ? target.plan : undefined;
    const implied = found || !reference ? undefined : run.registry.resourcePlan(parseReference(reference)?.type);
    const stated = statedType(node, found ?? implied, run);
    for (const rule of rules) {
      const sure = found ?? stated;
      const type = sure ?? implied;
      if (type && !rule.allows(type)) {
        const message = sure || run.settings.assumeValidRestReferences ? 'reference-type' : 'reference-type/implied';
        run.report(
          message,
          node,
          { element: rule.element, type: type.type, allowed: rule.types.join(', ') },
          rule.shape,
        );
      } else if (found && target) {
        checkProfiles(node, target, rule, run);
      }
      if (reference && (rule.aggregation || rule.versioning)) checkPlace(node, reference, target, rule, run);
    }
  };
};

/** Matches the usual `Type/…` or `Type?…` of a type that every rule allows, which then needs no parsing. */
function plainlyAllowedBy(rules: readonly TargetRule[]): RegExp | undefined {
  if (rules.some(({ aggregation, versioning }) => aggregation || versioning)) return undefined;
  const lists = rules.map(({ types }) => types).filter((types) => types.length > 0 && !types.includes('Resource'));
  const common = lists[0]?.filter((type) => /^\w+$/.test(type) && lists.every((types) => types.includes(type)));
  return new RegExp(common ? `^(?:${common.join('|')})[/?]` : '');
}

/** The plan for `Reference.type`, which must agree with the target. */
function statedType(node: Node, actual: Plan | undefined, run: Run): Plan | undefined {
  const type = stringAt(node.value, 'type');
  if (type === undefined) return undefined;
  const stated = run.registry.resourcePlan(type.replace(CORE_STRUCTURES, ''));
  if (actual && actual !== stated && actual.type !== stated?.type) {
    run.report('reference-type/stated', node, { value: show(type), type: actual.type });
  }
  return stated;
}

function checkProfiles(node: Node, target: Node, rule: TargetRule, run: Run): void {
  const candidates = rule.profiles.filter((profile) => target.plan.canMeet(profile));
  // The target is checked against its base where it stands.
  if (rule.baseTypes.some((type) => target.plan.is(type)) || candidates.length + rule.missing.length === 0) return;
  const errors = fewestErrors(target, candidates, run);
  if (errors?.length === 0) return;
  if (rule.missing.length > 0) {
    reportMissing(rule.missing, rule.element, node, rule.shape, run);
  } else if (errors?.[0]) {
    const params = { allowed: candidates.map(({ shape }) => shape.url).join(', '), cause: causeOf(errors, run) };
    const hasAlternatives = candidates.length > 1;
    run.add({ ...finding('reference-profile', node, params), shape: rule.shape, causes: errors, hasAlternatives });
  }
}

function checkPlace(node: Node, reference: string, target: Node | undefined, rule: TargetRule, run: Run): void {
  const { aggregation, versioning, element, shape } = rule;
  const isContained = reference.startsWith('#');
  if (aggregation?.length) {
    const mode = isContained ? 'contained' : target ? 'bundled' : 'referenced';
    if (!aggregation.includes(mode) && !(mode === 'bundled' && aggregation.includes('referenced'))) {
      // `bundled` holds once the resource is in a Bundle: https://hl7.org/fhir/R5/codesystem-resource-aggregation-mode.html
      if (mode === 'referenced' && aggregation.includes('bundled') && !isInBundle(node)) {
        run.report('not-checked-bundled', node, { element }, shape);
      } else
        run.report('reference-aggregation', node, { element, allowed: aggregation.join(', '), other: mode }, shape);
    }
  }
  if (versioning && !isContained && reference.includes('/_history/') !== (versioning === 'specific')) {
    run.report(
      versioning === 'specific' ? 'reference-version' : 'reference-version/forbidden',
      node,
      { element },
      shape,
    );
  }
}

function isInBundle({ parent }: Node): boolean {
  return parent !== undefined && (parent.plan.type === 'Bundle' || isInBundle(parent));
}
