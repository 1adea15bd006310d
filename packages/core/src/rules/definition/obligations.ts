import type { Run } from '../../check/run.js';
import { ADDITIONAL_BINDING } from '../../definitions/binding.js';
import { choiceAt, extensionValues, TOOLS_STRUCTURES } from '../../definitions/extensions.js';
import { isObligationProfile } from '../../definitions/header.js';
import { CORE_STRUCTURES } from '../../model/canonical.js';
import { findElement } from '../../model/find-element.js';
import { stringAt } from '../../model/json.js';
import type { Binding } from '../../model/shape.js';
import { allChildrenOf, childrenOf, type Node } from '../../plan/node.js';
import { forDefinition } from './definition.js';

const inBothHomes = (name: string): unknown[] => [CORE_STRUCTURES + name, TOOLS_STRUCTURES + name];
const FREE_PROPERTIES = ['id', 'path', 'min', 'max', 'mustSupport'];
const BINDING_PURPOSES: unknown[] = ['maximum', 'required', 'extensible'];

/** An obligation profile adds only obligations, support flags, cardinalities and bindings that do not bind. */
export const obligationProfile = forDefinition(({ node, json, base, differential }, run) => {
  if (!base || !isObligationProfile(json)) return;
  if (json['derivation'] !== 'constraint') return run.report('definition-obligation/derivation', node, {});
  for (const { node: element, id } of differential) {
    const inherited = findElement(base.root, id);
    if (!inherited) run.report('definition-obligation/element', element, { id });
    for (const child of inherited ? allChildrenOf(element) : []) {
      const name = nameOf(child);
      if (name === 'binding' && inherited?.binding) checkBinding(child, inherited.binding, id, run);
      else if (!FREE_PROPERTIES.includes(name) && !inBothHomes('obligation').includes(name)) {
        run.report('definition-obligation', child, { id, name });
      }
    }
  }
});

function checkBinding(binding: Node, inherited: Binding, id: string, run: Run): void {
  for (const child of allChildrenOf(binding)) {
    const name = nameOf(child);
    const isAllowed =
      name === 'strength'
        ? child.value === inherited.strength
        : name === ADDITIONAL_BINDING && !BINDING_PURPOSES.includes(extensionValues(child.value, 'purpose')[0]);
    if (!isAllowed) run.report('definition-obligation', child, { id, name: `binding.${name}` });
  }
}

/** An extension goes by its URL. */
function nameOf(node: Node): string {
  return (node.plan.type === 'Extension' ? stringAt(node.value, 'url') : node.property?.field.name) ?? '';
}

/** Obligations come only from obligation profiles on the same base. */
export const inheritedObligations = forDefinition(({ node, json, find }, run) => {
  for (const extension of childrenOf(node, 'extension')) {
    const url = choiceAt(extension.content ?? {}, 'value')?.value;
    if (!inBothHomes('inherit-obligations').includes(nameOf(extension)) || typeof url !== 'string') continue;
    const shape = find(url);
    if (!shape) run.report('not-checked-definition/profile', extension, { url });
    else if (!shape.isForObligations || shape.base !== json['baseDefinition']) {
      run.report('definition-obligation/inherited', extension, { url });
    }
  }
});
