import { pathOfId } from '../definitions/steps.js';
import { CORE_STRUCTURES } from '../model/canonical.js';
import { findPart } from '../model/find-element.js';
import type { ElementShape, Shape } from '../model/shape.js';
import { copyTree, flatten } from './tree.js';

/** Finds a shape, unless it is absent or waits for the one being made. */
export type ShapeFinder = (canonical: string) => Shape | undefined;

/** A logical model's type is its URL. */
export function typeUrl(code: string): string {
  return code.includes(':') ? code : CORE_STRUCTURES + code;
}

/**
 * A copy of part of a shape, for use in another. Its content references go to the type's own definition, as in HL7's
 * validator: what a profile says of `Questionnaire.item` does not hold for `Questionnaire.item.item`.
 */
export function borrow(shape: Shape, element: ElementShape, id: string): ElementShape {
  const copy = copyTree(element, id);
  for (const inner of flatten(copy)) {
    const reference = inner.contentReference;
    if (!reference?.startsWith('#')) continue;
    inner.contentReference = shape.isProfile ? typeUrl(shape.type) + pathOfId(reference) : shape.url + reference;
  }
  return copy;
}

/** Gives an element the children that its type, its type's profile or its content reference has, and it lacks. */
export function expand(element: ElementShape, own: Shape, find: ShapeFinder): void {
  const source = sourceOfChildren(element, own, find);
  if (!source) return;
  const [shape, holder] = source;
  const present = element.children ?? [];
  const all = (holder.children ?? []).map(
    (child) => present.find(({ name }) => name === child.name) ?? borrow(shape, child, `${element.id}.${child.name}`),
  );
  element.children = [...new Set([...all, ...present])];
  if (element.contentReference) {
    element.types = holder.types;
    element.contentReference = undefined;
  }
}

function sourceOfChildren(element: ElementShape, own: Shape, find: ShapeFinder): [Shape, ElementShape] | undefined {
  const at = (reference: string): [Shape, ElementShape] | undefined => {
    const [canonical, id] = reference.split('#');
    const shape = canonical ? (find(canonical) ?? (canonical === own.url ? own : undefined)) : own;
    const found = shape && (id === undefined ? shape.root : findPart(shape.root, id));
    return found?.children && shape && [shape, found];
  };
  if (element.contentReference) return at(element.contentReference);
  const [type, ...others] = element.types ?? [];
  if (!type) return undefined;
  // All that several types have in common.
  if (others.length > 0) return at(typeUrl(isResource(type.code, find) ? 'Resource' : 'Element'));
  const profile = type.profiles?.length === 1 ? type.profiles[0] : undefined;
  return (profile === undefined ? undefined : at(profile)) ?? at(typeUrl(type.code));
}

function isResource(code: string, find: ShapeFinder): boolean {
  return find(typeUrl(code))?.kind === 'resource';
}
