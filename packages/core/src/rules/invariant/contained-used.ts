import type { Rule } from '../../check/rule.js';
import { descendantsOf } from '../../fhirpath/operations/children.js';
import { stringAt } from '../../model/json.js';
import { childrenOf, Node } from '../../plan/node.js';

const KEY = 'dom-3';
const NARRATIVE_LINK = /\b(?:href|src)\s*=\s*["']#([^"']+)/g;

/**
 * dom-3: the container leads to each contained resource, directly or through others, or that resource points back to
 * it. https://hl7.org/fhir/R4/references.html#contained
 */
export const containedUsed: Rule = (plan) => {
  if (plan.kind !== 'resource') return undefined;
  const shape = plan.layers.find(({ element }) => element.invariants?.some(({ key }) => key === KEY))?.shape;
  if (!shape) return undefined;
  return (node, run) => {
    // Resources contained in a contained one break dom-2 already.
    if (node.content?.['contained'] === undefined || node.property?.key === 'contained') return;
    for (const unused of unusedIn(node)) {
      const id = stringAt(unused.value, 'id');
      if (id === undefined) run.report('invariant/contained-without-id', unused, { key: KEY }, shape, KEY);
      else run.report('invariant/contained-unused', unused, { key: KEY, id }, shape, KEY);
    }
  };
};

function unusedIn(container: Node): Node[] {
  const contained = childrenOf(container, 'contained').filter(({ plan }) => plan.isConcreteResource);
  if (contained.length === 0) return contained;
  const used = new Set(linksIn(new Node(container.plan, { ...container.content, contained: undefined })));
  const linksById = new Map<string | undefined, string[]>();
  const pointingBack = new Set<Node>();
  for (const resource of contained) {
    const id = stringAt(resource.value, 'id');
    const links = linksIn(resource);
    if (!linksById.has(id)) linksById.set(id, links);
    if (!links.includes('')) continue;
    pointingBack.add(resource);
    for (const link of links) used.add(link);
  }
  // The loop reaches what is added during it.
  for (const id of used) for (const link of linksById.get(id) ?? []) used.add(link);
  return contained.filter((resource) => {
    const id = stringAt(resource.value, 'id');
    return !pointingBack.has(resource) && (id === undefined || !used.has(id));
  });
}

/** The ids that follow `#`. The empty one stands for the container. */
function linksIn(resource: Node): string[] {
  const links: string[] = [];
  for (const { value, plan, parent, property } of descendantsOf([resource])) {
    if (typeof value !== 'string') continue;
    if (plan.type === 'xhtml') {
      for (const [, id = ''] of value.matchAll(NARRATIVE_LINK)) links.push(id);
    } else if (
      value.startsWith('#') &&
      (plan.is('uri') || (property?.key === 'reference' && parent?.plan.is('Reference')))
    ) {
      links.push(value.slice(1).replace(/\|.*/, ''));
    }
  }
  return links;
}
