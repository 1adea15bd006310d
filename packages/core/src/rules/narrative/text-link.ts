import { forType } from '../../check/rule.js';
import { extensionsAt } from '../../definitions/extensions.js';
import { CORE_STRUCTURES } from '../../model/canonical.js';
import { stringAt } from '../../model/json.js';
import { childOf } from '../../plan/node.js';
import { countTargets, narrativeOf } from './narratives.js';

const TEXT_LINK = `${CORE_STRUCTURES}textLink`;

/** Both ends of a link between narrative and data exist: https://hl7.org/fhir/extensions/StructureDefinition-textLink.html */
export const textLink = forType('Narrative', (node, run) => {
  if (node.content?.['extension'] === undefined) return;
  for (const link of extensionsAt(node.content, TEXT_LINK)) {
    const anchors = narrativeOf(childOf(node, 'div'), run)?.anchors ?? [];
    for (const part of extensionsAt(link, 'htmlid')) {
      const id = stringAt(part, 'valueString');
      if (id !== undefined && !anchors.includes(id)) run.report('narrative-text-link', node, { id });
    }
    for (const part of extensionsAt(link, 'data')) {
      const url = stringAt(part, 'valueUri');
      if (url === undefined) continue;
      const [reference, id] = url.split('#');
      const target = reference ? run.resolve(reference, node) : node;
      const count = !target ? 0 : id === undefined ? 1 : countTargets(id, target, run);
      if (count !== 1) run.report('narrative-text-link/data', node, { url, count });
    }
  }
});
