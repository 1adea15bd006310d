import { CollectingRun } from '../../check/collecting-run.js';
import { Node } from '../../check/node.js';
import type { Registry } from '../../check/registry.js';
import { stringAt } from '../../model/json.js';
import { DEFAULT_SETTINGS } from '../../options.js';
import { readDocument } from '../../read/index.js';

/** The root node of an input and a run on it, without validating. Nothing unless it is a resource. */
export function openInput(input: any, registry: Registry) {
  const document = readDocument(input, registry, DEFAULT_SETTINGS.limits);
  const plan = registry.resourcePlan(stringAt(document.value, 'resourceType'));
  return plan && { node: new Node(plan, document.value), run: new CollectingRun(registry, DEFAULT_SETTINGS, document) };
}
