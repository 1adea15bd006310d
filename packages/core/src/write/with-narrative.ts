import { finding, type Finding } from '../issues/finding.js';
import { objectAt, type JsonObject } from '../model/json.js';
import { allChildrenOf, type Node } from '../plan/node.js';
import type { Input } from '../read/document.js';
import { rewrite, type Conversion, type WriteOptions } from './convert.js';
import { generateNarrative } from './generate-narrative.js';

/**
 * Writes a resource with a narrative generated from its data; for a Bundle or Parameters, each resource within it. A
 * narrative that says more than the data is kept, and `issues` says so.
 */
export function withNarrative(input: Input, options: WriteOptions): Conversion {
  return rewrite(input, options, (root, document) => {
    const resources = domainResourcesIn(root);
    if (resources.length === 0) return [finding('narrative-not-generated/no-place', root, { type: root.plan.type })];
    return resources.flatMap((resource): Finding[] => {
      const { content = {} } = resource;
      const text = objectAt(content, 'text');
      if (text?.['status'] === 'additional' || text?.['extension'])
        return [finding('narrative-not-generated', resource, {})];
      setText(content, generateNarrative(resource, document));
      return [];
    });
  });
}

/** Not the contained ones, which their container's narrative covers. */
function domainResourcesIn(node: Node): Node[] {
  return node.plan.is('DomainResource') ? [node] : allChildrenOf(node).flatMap(domainResourcesIn);
}

/** Puts a new `text` where a reader expects it: after `id` and `meta`, before the resource's own elements. */
function setText(resource: JsonObject, text: JsonObject): void {
  const later = 'text' in resource ? [] : Object.entries(resource).filter(([key]) => !isHeading(key));
  resource['text'] = text;
  for (const [key, value] of later) {
    Reflect.deleteProperty(resource, key);
    resource[key] = value;
  }
}

function isHeading(key: string): boolean {
  return /^_?(?:resourceType|id|meta|implicitRules|language)$/.test(key);
}
