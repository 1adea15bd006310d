import type { Run } from '../../check/run.js';
import { stringAt } from '../../model/json.js';
import type { Shape } from '../../model/shape.js';
import { childrenOf, type Node } from '../../plan/node.js';
import { typeUrl, type ShapeFinder } from '../../snapshot/expand.js';
import { lineageOf } from '../../snapshot/lineage.js';
import { forStatedElement, type StatedElement } from './definition.js';

/** They gain a `url` in R5, and HL7's own R4 extensions already point to them. */
const LATER_CANONICALS = ['NamingSystem', 'ObservationDefinition', 'SpecimenDefinition'];

/** A type's profiles are for that type, and its target profiles for something that it can point to. */
export const typeProfiles = forStatedElement((element, { find, json }, run) => {
  for (const type of childrenOf(element.node, 'type')) {
    const code = stringAt(type.value, 'code');
    if (code === undefined) continue;
    // Only the specification's text says that this `Resource` is an OperationOutcome.
    const isOutcome = code === 'Resource' && element.path === 'Bundle.entry.response.outcome';
    for (const [node, shape] of resolved(type, 'profile', element, find, run)) {
      // With an extension, it names an element within the profile.
      if (!node.extras) checkProfile(node, shape, isOutcome ? 'OperationOutcome' : code, element, find, run);
    }
    for (const [node, { kind, url, root, abstract }] of resolved(type, 'targetProfile', element, find, run)) {
      const canPoint = kind === 'resource' || (kind === 'logical' && json['kind'] === 'logical');
      const hasUrl =
        abstract || LATER_CANONICALS.includes(root.name) || root.children?.some(({ name }) => name === 'url');
      if (code.endsWith('Reference') && !canPoint) run.report('definition-profile/target', node, { url });
      if (code === 'canonical' && !(canPoint && hasUrl)) run.report('definition-profile/canonical', node, { url });
    }
  }
});

function resolved(type: Node, name: string, element: StatedElement, find: ShapeFinder, run: Run): [Node, Shape][] {
  return childrenOf(type, name).flatMap((node): [Node, Shape][] => {
    if (typeof node.value !== 'string') return [];
    const shape = find(node.value);
    if (!shape && !element.isInSnapshot) run.report('not-checked-definition/profile', node, { url: node.value });
    return shape ? [[node, shape]] : [];
  });
}

function checkProfile(
  node: Node,
  shape: Shape,
  code: string,
  element: StatedElement,
  find: ShapeFinder,
  run: Run,
): void {
  const { url, type, root } = shape;
  // `Count` is a Quantity, but a value of type Quantity is not a Count.
  const isKindOf = (one: Shape): boolean => one.type === code && (one.abstract === true || one.kind === 'logical');
  if (type !== code && url !== code && !lineageOf(find(typeUrl(type)), find).some(isKindOf)) {
    return run.report('definition-profile', node, { url, found: type, code });
  }
  const isModifierList = element.path.endsWith('.modifierExtension');
  if (type !== 'Extension' || isModifierList === (root.isModifier === true)) return;
  run.report(isModifierList ? 'definition-profile/not-modifier' : 'definition-profile/modifier', node, { url });
}
