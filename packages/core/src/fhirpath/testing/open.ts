import { CollectingRun } from '../../check/collecting-run.js';
import { DEFAULT_SETTINGS } from '../../issues/settings.js';
import { stringAt } from '../../model/json.js';
import { Node } from '../../plan/node.js';
import type { Registry } from '../../plan/registry.js';
import { readDocument } from '../../read/index.js';
import { rules } from '../../rules/index.js';

/** The root node of an input and a run on it, without validating. Nothing unless it is a resource. */
export function openInput(input: any, registry: Registry) {
  const document = readDocument(input, registry, DEFAULT_SETTINGS.limits);
  const plan = registry.resourcePlan(stringAt(document.value, 'resourceType'));
  return (
    plan && {
      node: new Node(plan, document.value),
      run: new CollectingRun(registry, rules, DEFAULT_SETTINGS, document),
    }
  );
}
