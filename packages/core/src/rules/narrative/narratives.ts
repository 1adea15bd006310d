import type { Run } from '../../check/run.js';
import { isObject } from '../../model/json.js';
import { resourceOf, type Node } from '../../plan/node.js';
import { Narrative } from '../../xhtml/narrative.js';

/** Lets the rules share one reading of each narrative, and one index of each resource's ids. */
class Narratives {
  last: Narrative | undefined = undefined;
  ids: Map<unknown, Map<string, number>> | undefined = undefined;
}

export function narrativeOf(div: Node | undefined, run: Run): Narrative | undefined {
  if (typeof div?.value !== 'string') return undefined;
  const state = run.state(Narratives);
  const isNamespaceImplied = run.registry.base.impliesXhtmlNamespace && run.document.format !== 'xml';
  if (state.last?.source !== div.value) state.last = new Narrative(div.value, isNamespaceImplied);
  return state.last;
}

/**
 * How many elements, resources and narrative anchors `#id` could mean. It looks in the resource, and failing that in
 * what holds the resource: https://hl7.org/fhir/R4/narrative.html#id
 */
export function countTargets(id: string, from: Node, run: Run): number {
  const indexes = (run.state(Narratives).ids ??= new Map<unknown, Map<string, number>>());
  for (let scope: Node | undefined = resourceOf(from); scope; scope = scope.parent && resourceOf(scope.parent)) {
    let ids = indexes.get(scope.value);
    if (!ids) indexes.set(scope.value, (ids = countIds(scope.value, new Map())));
    const count = ids.get(id);
    if (count) return count;
  }
  return 0;
}

function countIds(value: unknown, counts: Map<string, number>): Map<string, number> {
  if (typeof value !== 'object' || value === null) return counts;
  if (isObject(value)) {
    const { id, div } = value;
    const anchors = typeof div === 'string' ? new Narrative(div).anchors : [];
    for (const one of typeof id === 'string' ? [id, ...anchors] : anchors) counts.set(one, (counts.get(one) ?? 0) + 1);
  }
  for (const inner of Object.values(value)) countIds(inner, counts);
  return counts;
}
