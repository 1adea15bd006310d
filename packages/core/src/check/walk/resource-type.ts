import { phrase } from '../../issues/finding.js';
import { show } from '../../issues/show.js';
import { suggest } from '../../issues/suggest.js';
import { CORE_STRUCTURES } from '../../model/canonical.js';
import { isObject } from '../../model/json.js';
import { locationOf, pathOf, type Node } from '../../plan/node.js';
import type { Run } from '../run.js';

/** Says why a value that should be a resource has no type that the release knows. */
export function reportResourceType(node: Node, run: Run): void {
  const { value } = node;
  if (!isObject(value)) return run.report('object-expected', node, { type: 'Resource', value: show(value) });
  const type = value['resourceType'];
  if (type === undefined) return run.report('resource-type', node, {});

  const { registry } = run;
  const names = registry.base.definitions.urls('shape').map((url) => url.slice(CORE_STRUCTURES.length));
  const near =
    typeof type === 'string'
      ? suggest(
          type,
          names.filter((name) => /^[A-Z]/.test(name)),
        )
      : undefined;
  run.report(
    'resource-type/unknown',
    { path: pathOf(node), location: [...locationOf(node), 'resourceType'] },
    {
      value: show(type),
      version: registry.base.fhirVersion,
      hint:
        near && registry.resourcePlan(near)
          ? phrase('phrase/did-you-mean', { expected: near })
          : phrase('phrase/nothing', {}),
    },
  );
}
