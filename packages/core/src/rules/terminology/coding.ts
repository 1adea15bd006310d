import type { Rule } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { formatCanonical, parseCanonical } from '../../model/canonical.js';
import { objectsAt, stringAt } from '../../model/json.js';
import { ANY_SYSTEM } from '../../model/terminology.js';
import type { Node } from '../../plan/node.js';
import { isOfVersion, type CodeSystem } from '../../terminology/code-system.js';
import { Terminology } from '../../terminology/terminology.js';
import type { ValueSet } from '../../terminology/value-set.js';
import { Bindings } from './bindings.js';
import { isStrict } from './effective-bindings.js';
import { partOf, reportFault, reportIfUnknown, Systems } from './systems.js';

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
    if (fault && !(fault.message === 'system-unknown' && isFixedByProfile(node, url))) {
      return reportFault(partOf(node, 'system'), run, fault, code !== undefined);
    }
    if (code === undefined) return;
    const stated = stringAt(node.value, 'version');
    const preferred = terminology.codeSystem(url, stated);
    const mayBePinned = stated === undefined && preferred.data && !isSettled(node, preferred, code, terminology);
    const version = mayBePinned ? boundVersion(node, url, code) : stated;
    const system = version === stated ? preferred : terminology.codeSystem(url, version);
    const answer = system.has(code);
    const isLoaded = isOfVersion(system, version);
    if (answer && isLoaded) return checkConcept(node, run, system, system.concept(code)?.code ?? code);
    if (answer === false && reportIfUnknown(partOf(node, 'code'), run, url, version, code)) return;
    reportUnchecked(node, run, isLoaded ? url : formatCanonical({ url, version }), code);
  };
};

/** A system that a profile fixes is no slip of the instance's. */
function isFixedByProfile(node: Node, system: string): boolean {
  return [partOf(node, 'system'), node, holderOf(node)]
    .flatMap(({ plan }) => plan.layers.flatMap(({ element }) => element.fixed ?? element.pattern ?? []))
    .flatMap(({ value }) => [value, ...objectsAt(value, 'coding')])
    .some((value) => value === system || stringAt(value, 'system') === system);
}

/** Asking the bindings is slow, and changes nothing for a Coding that is right in the only version loaded. */
function isSettled(node: Node, system: CodeSystem, code: string, terminology: Terminology): boolean {
  if (terminology.hasSeveralVersions(system.url) || system.has(code) === false) return false;
  const display = stringAt(node.value, 'display');
  return display === undefined || system.isDisplay(code, display) !== false;
}

/** The version that a bound value set takes a code from. Of several, one in which the display is right. */
function boundVersion(node: Node, system: string, code: string): string | undefined {
  const { plan } = holderOf(node);
  const terminology = plan.registry.service(Terminology);
  const versions = plan.registry
    .service(Bindings)
    .of(plan)
    .flatMap(({ members }) => members?.sourcesOf({ system, code }) ?? [])
    .map((source) => source.version);
  const display = stringAt(node.value, 'display');
  const fitting = versions.filter(
    (one) => display === undefined || terminology.isDisplay(terminology.codeSystem(system, one), code, display),
  );
  return (fitting.length > 0 ? fitting : versions)[0];
}

function checkConcept(node: Node, run: Run, system: CodeSystem, code: string): void {
  const concept = system.concept(code);
  if (concept?.inactive) run.report('inactive-code', node, { system: system.url, code });
  if (concept?.abstract) run.report('abstract-code', node, { system: system.url, code });
  const display = stringAt(node.value, 'display');
  if (display === undefined || run.settings.displays === 'ignore') return;
  const answer = run.registry.service(Terminology).isDisplay(system, code, display);
  if (answer) return;
  const valueSets = valueSetsOf(node);
  if (valueSets.some((valueSet) => valueSet.hasDisplay({ system: system.url, code }, display))) return;
  const [missing] = valueSets
    .flatMap(({ data }) => data.supplements ?? [])
    .filter((url) => !run.registry.definitions.find('codeSystem', parseCanonical(url).url));
  if (missing) return run.report('not-checked-display/supplement', partOf(node, 'display'), { display, missing });
  const params = { system: system.url, code, display, suggestion: concept?.display ?? '' };
  if (answer === false) run.report('wrong-display', partOf(node, 'display'), params);
  // A concept that has no display of its own may be given any.
  else if (!system.data) run.report('not-checked-display', partOf(node, 'display'), params);
}

/** The node whose bindings speak of this one's code. */
function holderOf(node: Node): Node {
  return node.parent?.plan.type === 'CodeableConcept' ? node.parent : node;
}

/** Those of all its bindings, however weak. */
function valueSetsOf(node: Node): ValueSet[] {
  const terminology = node.plan.registry.service(Terminology);
  return [...node.plan.layers, ...holderOf(node).plan.layers].flatMap(({ element }) => {
    const url = element.binding?.valueSet;
    return (url === undefined ? undefined : terminology.valueSet(url)) ?? [];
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
