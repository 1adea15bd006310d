import { allOf, type Check, type Rule } from '../../check/rule.js';
import { Evaluator } from '../../fhirpath/evaluator.js';
import { compileQuickCheck } from '../../fhirpath/steps/quick-check.js';
import { Scope, type Variables } from '../../fhirpath/scope.js';
import { Undecided } from '../../fhirpath/stop.js';
import { holds } from '../../fhirpath/index.js';
import type { Expression } from '../../model/expression.js';
import type { JsonObject } from '../../model/json.js';
import type { Invariant, Shape } from '../../model/shape.js';
import type { Plan } from '../../plan/plan.js';
import { statedInvariants, type StatedInvariant } from './stated.js';

/** Other rules check the release's invariants of these keys, and can say more exactly what is wrong. */
const CHECKED_BY_CODE = new Set(['ele-1', 'ext-1', 'dom-3', 'txt-1', 'txt-2', 'txt-3']);

/** https://hl7.org/fhir/R4/conformance-rules.html#constraints */
export const invariants: Rule = (plan) => {
  const checks = statedInvariants(plan)
    .filter(({ invariant, shape }) => !(CHECKED_BY_CODE.has(invariant.key) && isOfRelease(shape, plan)))
    .map((stated) => invariantCheck(stated, plan));
  return allOf(checks);
};

function isOfRelease(shape: Shape, { registry }: Plan): boolean {
  return registry.base.definitions.versions('shape', shape.url).includes(shape);
}

/** With the plan of the nodes that it will see, most are settled by a quick check. */
export function invariantCheck({ invariant, shape, isOnHolder }: StatedInvariant, plan?: Plan): Check {
  const { key, expression, bestPractice } = invariant;
  if (expression.isXPath) {
    const params = { key, human: invariant.human ?? expression.text };
    return (node, run) => {
      if (run.isInTrial || !run.state(Unevaluated).isNew(invariant)) return;
      run.report('not-checked-invariant/xpath', node, params, shape, key);
    };
  }
  const { unknownEscape } = expression;
  if (unknownEscape !== undefined) {
    const params = { key, expression: expression.text, other: unknownEscape };
    return (node, run) => run.report('invariant/unknown-escape', node, params, shape, key);
  }
  const quickCheck =
    expression.tree && plan && plan.kind !== 'primitive' ? compileQuickCheck(expression.tree, plan) : undefined;
  let evaluator: Evaluator | undefined;
  const variables: Variables = (name) => (name === 'profile' ? [shape.url] : undefined);
  const params = { key, human: invariant.human ?? expression.text, expression: expression.text };
  const severe = invariant.severity === 'error' ? 'invariant' : 'invariant/warning';
  const message = bestPractice ? 'invariant/best-practice' : severe;
  return (node, run) => {
    if (bestPractice && run.settings.bestPractice === 'ignore') return;
    const quickVerdict = quickCheck?.(node.value as JsonObject, node);
    if (quickVerdict) return;
    const scope = new Scope(node, run, variables, isOnHolder ? node.parent : node);
    const verdict = quickVerdict ?? (evaluator ??= new Evaluator(expression)).judge(scope);
    if (verdict === false)
      run.report((message === 'invariant' && stricterThanText(expression, scope)) || message, node, params, shape, key);
    else if (verdict instanceof Undecided) {
      run.report(UNDECIDED[verdict.cause], node, { ...params, detail: verdict.detail }, shape, key);
    }
  };
}

/** An invariant that cannot be evaluated anywhere is named once in each input. */
class Unevaluated {
  private readonly named = new Set<Invariant>();

  isNew(invariant: Invariant): boolean {
    return this.named.size < this.named.add(invariant).size;
  }
}

/** The message for a failure that HL7's validator finds, but the invariant's text does not ask for. */
function stricterThanText(
  { text }: Expression,
  { incomparable, context, host }: Scope,
): `invariant/${'precision' | 'absent-value' | 'stricter'}` | undefined {
  if (incomparable) return `invariant/${incomparable}`;
  const meant = host.registry.base.corrections?.find(({ published, isAdvisory }) => isAdvisory && published === text);
  return meant && holds(meant.expression, context, host) ? 'invariant/stricter' : undefined;
}

const UNDECIDED = {
  evaluation: 'not-checked-invariant',
  syntax: 'not-checked-invariant/syntax',
  'value-set': 'not-checked-invariant/value-set',
  profile: 'not-checked-invariant/profile',
  reference: 'not-checked-invariant/reference',
} as const;
