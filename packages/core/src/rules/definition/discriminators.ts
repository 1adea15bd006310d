import { stringAt } from '../../model/json.js';
import { childOf, childrenOf } from '../../plan/node.js';
import { forStatedElement } from './definition.js';
import { faultOf } from './expressions.js';

/** A discriminator's path leads somewhere from the sliced element. */
export const discriminators = forStatedElement((element, _, run) => {
  const slicing = childOf(element.node, 'slicing');
  for (const node of slicing ? childrenOf(slicing, 'discriminator') : []) {
    const path = stringAt(node.value, 'path');
    // Every list of extensions restates this one.
    if (path === undefined || (path === 'url' && /xtension$/.test(element.path))) continue;
    const fault = faultOf(path, element, run);
    // HL7's validator looks only where the element states its type.
    const message = element.json['type'] ? 'definition-discriminator' : 'definition-discriminator/untyped';
    if (fault) run.report(message, node, { path, fault });
  }
});
