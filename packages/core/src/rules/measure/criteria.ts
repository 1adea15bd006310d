import { forType } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { urlIn } from '../../definitions/extensions.js';
import { clip } from '../../issues/show.js';
import { stringAt, type JsonObject } from '../../model/json.js';
import { childrenOf, type Node } from '../../plan/node.js';
import { ElmDefinitions } from './elm.js';
import { findArtifact } from './find.js';

const CQL: readonly unknown[] = ['text/cql', 'text/cql.identifier'];

/** A stratifier's CQL names a definition in one of the measure's libraries. HL7's validator looks up no other criteria. */
export const measureCriteria = forType('Measure', (node, run) => {
  const libraries = childrenOf(node, 'library').map((at) => {
    const url = urlIn(at.value) ?? '';
    const library = findArtifact('library', url, node, run);
    if (!library) run.report('not-checked-measure/library', at, { url: clip(url, 300) });
    return library;
  });
  const groups = childrenOf(node, 'group');
  if (groups.length > 0) run.report('not-checked-measure/criteria', node, {});
  if (!libraries.every((library) => library !== undefined)) return;
  for (const stratifier of groups.flatMap((group) => childrenOf(group, 'stratifier'))) {
    for (const criteria of childrenOf(stratifier, 'criteria')) lookUp(criteria, libraries, run);
  }
});

function lookUp(criteria: Node, libraries: readonly JsonObject[], run: Run): void {
  const expression = stringAt(criteria.value, 'expression');
  if (expression === undefined || !CQL.includes(stringAt(criteria.value, 'language'))) return;
  if (libraries.length === 0) return run.report('measure-criteria/no-library', criteria, {});
  const dot = expression.indexOf('.');
  const [qualifier, name] = [expression.slice(0, Math.max(dot, 0)), expression.slice(dot + 1)];
  const candidates = dot < 0 ? libraries : libraries.filter((library) => library['name'] === qualifier);
  const [library] = candidates;
  const count = candidates.length;
  if (!library || count > 1) {
    if (dot < 0) return run.report('measure-criteria/unqualified', criteria, { name: clip(name), count });
    return run.report('measure-criteria/library', criteria, { name: clip(qualifier), count });
  }
  const url = stringAt(library, 'url') ?? `#${stringAt(library, 'id')}`;
  const defined = run.state(ElmDefinitions).of(library);
  if (!defined) run.report('measure-criteria/elm', criteria, { url });
  else if (!defined.has(name)) run.report('measure-criteria', criteria, { url, name: clip(name) });
}
