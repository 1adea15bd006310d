import type { Rule } from '../../check/rule.js';
import { show } from '../../issues/show.js';
import { resourceOf, type Node } from '../../plan/node.js';

/** For each resource, the first element seen with each id. */
class SeenIds {
  readonly byResource = new Map<unknown, Map<unknown, Node>>();
}

/** An element's id is unique within its resource: https://hl7.org/fhir/R4/element.html */
export const elementId: Rule = (plan) => {
  const element = plan.stated[0]?.element;
  if (element?.name !== 'id' || !element.xmlAttribute) return undefined;
  return (node, run) => {
    const { parent, value } = node;
    // A snapshot and a differential share their ids, and invariants keep each list unique.
    if (!parent || parent.plan.type === 'ElementDefinition') return;
    const { byResource } = run.state(SeenIds);
    const resource = resourceOf(node).value;
    const seen = byResource.get(resource) ?? new Map<unknown, Node>();
    byResource.set(resource, seen);
    const first = seen.get(value);
    if (!first) seen.set(value, parent);
    else if (first.content !== parent.content) {
      for (const holder of [first, parent]) run.report('duplicate-id', holder, { value: show(value) });
    }
  };
};
