import type { Rule } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { stringAt } from '../../model/json.js';
import { ANY_SYSTEM } from '../../model/terminology.js';
import type { Node } from '../../plan/node.js';
import type { CodeSystem } from '../../terminology/code-system.js';
import { Terminology } from '../../terminology/terminology.js';
import { Bindings } from './bindings.js';
import { isStrict } from './effective-bindings.js';
import { partOf, reportIfUnknown, Systems } from './systems.js';

/** A Coding's or a Quantity's code against its own code system, whatever the binding. */
export const coding: Rule = (plan) => {
  const isCoding = plan.is('Coding');
  if (!isCoding && !plan.is('Quantity')) return undefined;
  const terminology = plan.registry.service(Terminology);
  const systems = plan.registry.service(Systems);
  return (node, run) => {
    const url = stringAt(node.value, 'system');
    const code = stringAt(node.value, 'code');
    if (url === undefined) {
      // For a Quantity this is the invariant qty-3.
      if (code !== undefined && isCoding) run.report('code-without-system', node, { code });
      return;
    }
    const fault = systems.faultOf(url);
    if (fault) return run.report(fault.message, partOf(node, 'system'), fault.params);
    if (code === undefined) return;
    const version = stringAt(node.value, 'version');
    const system = terminology.codeSystem(url, version);
    const answer = system.has(code);
    if (answer) return checkConcept(node, run, system, code);
    if (answer === false && reportIfUnknown(partOf(node, 'code'), run, url, version, code)) return;
    reportUnchecked(node, run, url, code);
  };
};

function checkConcept(node: Node, run: Run, system: CodeSystem, code: string): void {
  const concept = system.concept(code);
  if (concept?.inactive) run.report('inactive-code', node, { system: system.url, code });
  const display = stringAt(node.value, 'display');
  if (display === undefined || run.settings.displays === 'ignore') return;
  const answer = run.registry.service(Terminology).isDisplay(system, code, display);
  if (answer || isNamedByValueSet(node, system, code, display)) return;
  const params = { system: system.url, code, display, suggestion: concept?.display ?? '' };
  if (answer === false) run.report('wrong-display', partOf(node, 'display'), params);
  // A concept that has no display of its own may be given any.
  else if (!system.data) run.report('not-checked-display', partOf(node, 'display'), params);
}

/** The node whose bindings speak of this one's code. */
function holderOf(node: Node): Node {
  return node.parent?.plan.type === 'CodeableConcept' ? node.parent : node;
}

function isNamedByValueSet(node: Node, system: CodeSystem, code: string, display: string): boolean {
  const terminology = node.plan.registry.service(Terminology);
  return [...node.plan.layers, ...holderOf(node).plan.layers].some(({ element }) => {
    const url = element.binding?.valueSet;
    return url !== undefined && terminology.valueSet(url)?.hasDisplay({ system: system.url, code }, display);
  });
}

function reportUnchecked(node: Node, run: Run, system: string, code: string): void {
  const { plan, value } = holderOf(node);
  const bindings = plan.registry.service(Bindings).of(plan);
  // Such a binding has already been reported as not checked.
  if (bindings.some((bound) => isStrict(bound) && !bound.usage && bound.test(value) === undefined)) return;
  const list = bindings.find(({ members }) => members?.data.include?.some((set) => set.system === ANY_SYSTEM));
  if (list) run.report('not-checked-code/any-system', node, { system, valueSet: list.valueSet });
  else run.report('not-checked-code', node, { system, code });
}
