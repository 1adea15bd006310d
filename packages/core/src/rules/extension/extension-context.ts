import type { Rule } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { definitionIn } from '../../check/walk/extension-definition.js';
import { parseExpression } from '../../compile/parse-expression.js';
import { evaluate, holds } from '../../fhirpath/index.js';
import { stringAt } from '../../model/json.js';
import type { ExtensionContext } from '../../model/shape.js';
import { Node, resourceOf } from '../../plan/node.js';
import { isOrImplements } from '../value/uri.js';

/** Whether an element may carry the extension. Undefined where that cannot be decided. */
type ContextTest = (holder: Node, run: Run) => boolean | undefined;

const ANYWHERE = ['Element', 'Base', 'Any', '*'];

/** https://hl7.org/fhir/R4/defining-extensions.html#context */
export const extensionContext: Rule = (plan) => {
  const definition = plan.type === 'Extension' ? definitionIn(plan) : undefined;
  if (!definition?.contexts?.length) return undefined;
  const { url, contexts, contextInvariants = [] } = definition;
  // An instance does not say which version of an extension it means, so the context of any will do.
  const versions = plan.registry.definitions.versions('shape', url);
  const tests = [definition, ...versions.filter((shape) => shape !== definition)]
    .flatMap((shape) => shape.contexts ?? [])
    .map(contextTest);
  const allowed = contexts.map(({ expression }) => expression).join(', ');

  return (node, run) => {
    const holder = node.parent;
    if (!holder) return;
    const isOnId = holder.property?.key === 'id' && holder.parent?.plan.kind === 'resource';
    if (isOnId && !run.registry.base.allowsIdExtensions) {
      return run.report('extension-context/resource-id', holder, { profile: url }, definition);
    }
    if (!tests.some((test) => test(holder, run)) && !isSampleValue(holder)) {
      const isUndecided = tests.some((test) => test(holder, run) === undefined);
      return run.report(
        isUndecided ? 'not-checked-context' : 'extension-context',
        holder,
        { profile: url, allowed },
        definition,
      );
    }
    for (const invariant of contextInvariants) {
      const answer = holds(invariant, holder, run, (name) => (name === 'extension' ? [node] : undefined));
      if (answer === undefined)
        run.report('not-checked-context', holder, { profile: url, allowed: invariant.text }, definition);
      else if (!answer)
        run.report('extension-context/invariant', holder, { profile: url, expression: invariant.text }, definition);
    }
  };
};

function contextTest({ type, expression }: ExtensionContext): ContextTest {
  if (type === 'extension') return extensionTest(expression);
  if (type === 'fhirpath' || expression.includes('.ofType(')) return fhirpathTest(expression);
  const [id = '', profile] = expression.split('#').reverse();
  const names = id.split('.').map((part) => part.replace(/:.*|\[x\]/g, ''));
  if (profile === undefined) return ANYWHERE.includes(id) ? () => true : (holder) => isAt(holder, names);
  return (holder, run) => {
    if (!isAt(holder, names)) return false;
    const layer = run.registry.layerAt(profile);
    const resource = resourceOf(holder);
    if (!layer || !resource.plan.canMeet(layer)) return undefined;
    return resource.plan.layers.includes(layer) || run.trial(resource, layer).length === 0;
  };
}

/** `url#part` names a part of a complex extension. */
function extensionTest(expression: string): ContextTest {
  const [url, part] = expression.split('#');
  const urlOf = (node: Node | undefined): string | undefined =>
    node?.plan.type === 'Extension' ? stringAt(node.value, 'url') : undefined;
  return (holder) => {
    const extension = holder.plan.type === 'Extension' ? holder : holder.parent;
    return urlOf(extension) === expression || (urlOf(extension) === part && urlOf(extension?.parent) === url && !!part);
  };
}

function fhirpathTest(text: string): ContextTest {
  let expression: ReturnType<typeof parseExpression> | undefined;
  const isSame = (one: Node | undefined, other: Node | undefined): boolean =>
    one?.value === other?.value && one?.extras === other?.extras;
  return (holder, run) =>
    evaluate((expression ??= parseExpression(text)), resourceOf(holder), run)?.some((item) =>
      item instanceof Node ? isSame(item, holder) : item === holder.value,
    );
}

/** Whether a node is at a path, which may start from any resource or datatype above it. */
function isAt(node: Node, names: readonly string[]): boolean {
  const { plan, property, parent } = node;
  const last = names.at(-1) ?? '';
  if (names.length === 1) return isOrImplements(plan, last);
  if ((property?.field.name === last || property?.key === last) && parent && isAt(parent, names.slice(0, -1)))
    return true;
  // A nested item stands for the element whose content it shares.
  const id = names.join('.');
  return plan.layers.some(({ element }) => element.id === id);
}

/** A value in a profile stands for an element elsewhere, whose extensions it may carry. */
function isSampleValue({ plan }: Node): boolean {
  return /^ElementDefinition\.(?:fixed|pattern|example|defaultValue)/.test(plan.basePath);
}
