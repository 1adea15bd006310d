import { allOf, type Check, type Rule } from '../../check/rule.js';
import { Evaluator } from '../../fhirpath/evaluator.js';
import { compileQuickCheck } from '../../fhirpath/fast/quick-check.js';
import { Scope } from '../../fhirpath/scope.js';
import { Undecided } from '../../fhirpath/stop.js';
import type { JsonObject } from '../../model/json.js';
import type { Plan } from '../../plan/plan.js';
import { statedInvariants, type StatedInvariant } from './stated.js';

/** Other rules check these, and can say more exactly what is wrong. */
const CHECKED_BY_CODE = new Set(['ele-1', 'ext-1', 'dom-3', 'txt-1', 'txt-2']);

/** https://hl7.org/fhir/R4/conformance-rules.html#constraints */
export const invariants: Rule = (plan) => {
  const checks = statedInvariants(plan)
    .filter(({ invariant }) => !CHECKED_BY_CODE.has(invariant.key))
    .map((stated) => invariantCheck(stated, plan));
  return allOf(checks);
};

/** With the plan of the nodes that it will see, most are settled by a quick check. */
export function invariantCheck({ invariant, shape, isOnHolder }: StatedInvariant, plan?: Plan): Check {
  const { key, expression, bestPractice } = invariant;
  const { unknownEscape } = expression;
  if (unknownEscape !== undefined) {
    const params = { key, expression: expression.text, other: unknownEscape };
    return (node, run) => run.report('invariant/unknown-escape', node, params, shape, key);
  }
  const quickCheck =
    expression.tree && plan && plan.kind !== 'primitive' ? compileQuickCheck(expression.tree, plan) : undefined;
  let evaluator: Evaluator | undefined;
  const variables = { profile: [shape.url] };
  const params = { key, human: invariant.human ?? expression.text, expression: expression.text };
  const severe = invariant.severity === 'error' ? 'invariant' : 'invariant/warning';
  const message = bestPractice ? 'invariant/best-practice' : severe;
  return (node, run) => {
    if (bestPractice && run.settings.bestPractice === 'ignore') return;
    const verdict =
      quickCheck?.(node.value as JsonObject, node) ??
      (evaluator ??= new Evaluator(expression)).judge(new Scope(node, run, variables, isOnHolder ? node.parent : node));
    if (verdict === true) return;
    if (verdict === false) run.report(message, node, params, shape, key);
    else if (verdict instanceof Undecided) {
      run.report(UNDECIDED[verdict.cause], node, { ...params, detail: verdict.detail }, shape, key);
    }
  };
}

const UNDECIDED = {
  evaluation: 'not-checked-invariant',
  syntax: 'not-checked-invariant/syntax',
  'value-set': 'not-checked-invariant/value-set',
  profile: 'not-checked-invariant/profile',
  reference: 'not-checked-invariant/reference',
} as const;
