import { resourceIn } from '../../check/references/bundle-index.js';
import { forType } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { objectAt, objectsAt, stringAt } from '../../model/json.js';
import { childrenOf, type Node } from '../../plan/node.js';

/** https://hl7.org/fhir/R4/search.html#conformance */
export const searchEntries = forType('Bundle', (bundle, run) => {
  if (stringAt(bundle.value, 'type') !== 'searchset') return;
  const self = objectsAt(bundle.value, 'link').find((link) => link['relation'] === 'self');
  if (!self) run.report('search-entry/no-self', bundle, {});
  const types = searchedTypes(stringAt(self, 'url') ?? '', run);
  for (const entry of childrenOf(bundle, 'entry')) checkEntry(entry, types, run);
});

function checkEntry(entry: Node, types: readonly string[], run: Run): void {
  const resource = resourceIn(entry);
  if (!resource) return run.report('search-entry', entry, {});
  const { type, isConcreteResource } = resource.plan;
  const mode = stringAt(objectAt(entry.value, 'search'), 'mode');
  if (!mode || !isConcreteResource) return;
  if (mode === 'outcome') {
    if (type !== 'OperationOutcome')
      run.report('search-entry/type', resource, { other: mode, type, allowed: 'OperationOutcome' });
    return;
  }
  if (stringAt(resource.value, 'id') === undefined) run.report('search-entry/no-id', resource, {});
  if (mode === 'match' && types.length > 0 && !types.includes(type)) {
    run.report('search-entry/type', resource, { other: mode, type, allowed: types.join(', ') });
  }
}

/** From `[base]/Type?…` or `[base]?_type=A,B`. */
function searchedTypes(url: string, { registry }: Run): string[] {
  const [path = '', query = ''] = url.split('?', 2);
  const last = path.slice(path.lastIndexOf('/') + 1);
  if (registry.resourcePlan(last)) return [last];
  const listed = query.split('&').flatMap((one) => (one.startsWith('_type=') ? one.slice(6).split(/,|%2C/i) : []));
  return listed.filter((type) => registry.resourcePlan(type));
}
