import { hasSystemType } from '../../definitions/types.js';
import { parseCanonical } from '../../model/canonical.js';
import { typeUrl, type ShapeFinder } from '../../snapshot/expand.js';
import { lineageOf } from '../../snapshot/lineage.js';
import { forChange } from './definition.js';

/** A profile's types, and the targets of its references, are among those of its base. */
export const narrowedTypes = forChange(({ statement, inherited }, { node, id, json }, { find }, run) => {
  const allowed = inherited.types;
  if (!allowed || hasSystemType(json)) return;
  for (const { code, targetProfiles = [] } of statement.types ?? []) {
    const ancestry = run.registry.ancestry(code);
    const isId = inherited.name === 'id' && code === 'string';
    const within =
      allowed.find((one) => one.code === code) ?? allowed.find((one) => isId || ancestry.includes(one.code));
    if (!within)
      run.report('definition-type', node, { id, found: code, allowed: allowed.map((one) => one.code).join(', ') });
    const targets = within?.targetProfiles;
    for (const url of targetProfiles) {
      if (targets && !mayNarrow(url, targets, find))
        run.report('definition-type/target', node, { id, url, allowed: targets.join(', ') });
    }
  }
});

/** What is not loaded may. */
function mayNarrow(target: string, allowed: readonly string[], find: ShapeFinder): boolean {
  const lineage = lineageOf(find(target), find);
  if (!lineage.some(({ url }) => url === typeUrl('Resource'))) return true;
  const urls = lineage.flatMap(({ url, imposes = [] }) => [url, ...imposes]).map((one) => parseCanonical(one).url);
  return allowed.some((canonical) => urls.includes(parseCanonical(canonical).url));
}
