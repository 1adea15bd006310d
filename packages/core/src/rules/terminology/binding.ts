import type { Rule } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { phrase } from '../../issues/finding.js';
import { isCrossVersionUrl } from '../../model/canonical.js';
import { objectAt, objectsAt, stringAt, type JsonValue } from '../../model/json.js';
import { childrenOf, resourceOf, type Node } from '../../plan/node.js';
import type { Plan } from '../../plan/plan.js';
import { every, some, type Answer } from '../../terminology/answer.js';
import { codedFormOf, codesIn } from '../../terminology/membership.js';
import { Terminology } from '../../terminology/terminology.js';
import { IMPLIED_SYSTEM } from '../../terminology/value-set.js';
import { adviseOnValueSet, explainUnchecked, formatCodes } from './advice.js';
import { Bindings, type Bound } from './bindings.js';
import { isStrict } from './effective-bindings.js';

/** Elements bound to media types whose definitions also allow the short names of FHIR's own formats. */
const FORMAT_ELEMENT = /^(?:(?:CapabilityStatement|Conformance)\.format|TestScript\..*\.(?:accept|contentType))$/;

/** https://hl7.org/fhir/R4/terminologies.html#strength */
export const binding: Rule = (plan) => {
  const all = plan.registry.service(Bindings).of(plan);
  if (all.length === 0) return undefined;
  const exemption = exemptionOf(plan);
  return (node, run) => {
    for (const bound of all) {
      const answer = bound.test(node.value);
      if (answer || (exemption?.test(String(node.value)) && !bound.shape.isProfile)) continue;
      reportMiss(node, run, bound, bound.any ? answerOfRepeats(node, bound) : answer);
    }
  };
};

function exemptionOf({ basePath }: Plan): RegExp | undefined {
  if (FORMAT_ELEMENT.test(basePath)) return /^(?:xml|json|ttl)$/;
  // Logical models and FHIRPath's own types are named by URL.
  return basePath === 'ElementDefinition.type.code' || basePath === 'StructureDefinition.type' ? /:/ : undefined;
}

/** The first repeat answers for all of them. */
function answerOfRepeats(node: Node, bound: Bound): Answer {
  if (node.index > 0) return true;
  const repeats = node.parent && node.property ? childrenOf(node.parent, node.property.field.name) : [node];
  return some(repeats, ({ value }) => bound.test(value));
}

function reportMiss(node: Node, run: Run, bound: Bound, answer: Answer): void {
  const { strength, valueSet, members, shape, usage = [] } = bound;
  const applies = every(usage, (context) => isInContext(node, context));
  if (answer || applies === false) return;
  const codes = codesIn(bound.form, node.value);
  if (codes.length === 0 && applies) return reportAbsence(node, run, bound);
  if (!members && run.registry.definitions.find('codeSystem', valueSet)) {
    return run.report('binding-to-code-system', node, { valueSet }, shape);
  }
  if (answer === false && applies) {
    const params = { valueSet, found: formatCodes(codes), advice: adviseOnValueSet(members, codes) };
    return run.report(`binding-${strength}`, node, params, shape);
  }
  const reason = applies ? explainUnchecked(members, codes) : phrase('phrase/usage-unknown', {});
  if (isStrict(bound)) return run.report('not-checked-binding', node, { valueSet, reason }, shape);
  // A Coding says for itself that its code system is not loaded.
  const terminology = run.registry.service(Terminology);
  const isSaid = bound.form !== 'text' && codes.some(({ system, code }) => !terminology.codeSystem(system).has(code));
  if (!isSaid) run.report('not-checked-binding/advisory', node, { valueSet, reason }, shape);
}

function reportAbsence(node: Node, run: Run, bound: Bound): void {
  const { strength, valueSet, members, shape, form, needsCode } = bound;
  // An extension may stand in for a primitive, unless the binding is required.
  if (!needsCode || (form === 'text' && strength !== 'required')) return;
  if (objectsAt(node.extras, 'extension').some(({ url }) => isCrossVersionUrl(String(url)))) {
    return run.report('binding-required/other-release', node, { valueSet }, shape);
  }
  // HL7's validator lets a quantity with no coded unit pass.
  const isUncoded = node.plan.is('Quantity') && stringAt(node.value, 'system') === undefined;
  if (isUncoded && strength !== 'required') return;
  const params = { valueSet, found: phrase('phrase/no-code', {}), advice: adviseOnValueSet(members, []) };
  run.report(isUncoded ? 'binding-required/uncoded-unit' : `binding-${strength}`, node, params, shape);
}

/** A usage whose code is the path of an element holds when that element has one of the usage's codes. */
function isInContext(node: Node, context: JsonValue): Answer {
  const resource = resourceOf(node);
  const [type = '', ...names] = (stringAt(objectAt(context, 'code'), 'code') ?? '').split('.');
  const wanted = objectsAt(objectAt(context, 'valueCodeableConcept'), 'coding');
  if (names.length === 0 || wanted.length === 0 || !resource.plan.is(type)) return undefined;
  const elements = names.reduce(
    (nodes, name) => nodes.flatMap((one) => childrenOf(one, name.replace('[x]', ''))),
    [resource],
  );
  return elements
    .flatMap(({ plan, value }) => codesIn(codedFormOf(plan) ?? 'text', value))
    .some(({ system, code }) =>
      wanted.some((one) => one['code'] === code && (system === IMPLIED_SYSTEM || one['system'] === system)),
    );
}
