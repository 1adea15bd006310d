import { STRENGTHS } from '../definitions/binding.js';
import { isCrossVersionUrl, parseCanonical } from '../model/canonical.js';
import { findPart } from '../model/find-element.js';
import type { Binding, ElementShape, Shape } from '../model/shape.js';
import { borrow, type ShapeFinder } from './expand.js';
import { mergeInvariants } from './merge.js';
import { unslicedId } from './tree.js';

/**
 * Our checks lay a type's profile over an element as they go. Other validators read the snapshot alone once it lists
 * the element's children, so this copies into them what the profile says. It changes the tree.
 */
export function spellOutTypeProfiles(element: ElementShape, find: ShapeFinder): void {
  for (const inner of [...(element.children ?? []), ...(element.slices ?? [])]) spellOutTypeProfiles(inner, find);
  const [type, ...others] = element.types ?? [];
  const [canonical, id] = (others.length === 0 && type?.profiles?.length === 1 && type.profiles[0]?.split('#')) || [];
  const shape = canonical ? find(canonical) : undefined;
  const source = shape && (id === undefined ? shape.root : findPart(shape.root, id));
  if (!shape && canonical && isCrossVersionUrl(canonical)) fixUrl(element, canonical);
  if (!shape || !source || (id === undefined && shape.type !== type?.code)) return;
  if (element.sliceName !== undefined) addValues(element, source);
  if (shape.type === 'Extension') element.invariants = mergeInvariants(source.invariants, element.invariants);
  if (element.children) addChildren(element, source, shape);
}

/** This much is known of an extension for another release's element, even where its definition is not. */
function fixUrl({ children }: ElementShape, canonical: string): void {
  const url = children?.find(({ name }) => name === 'url');
  if (url && !url.pattern) url.fixed ??= { type: 'uri', value: parseCanonical(canonical).url };
}

function addValues(element: ElementShape, { fixed, pattern, binding }: ElementShape): void {
  if (!element.fixed && !element.pattern) Object.assign(element, { fixed, pattern });
  if (strengthOf(binding) > strengthOf(element.binding)) element.binding = binding;
}

function strengthOf(binding: Binding | undefined): number {
  return binding ? STRENGTHS.indexOf(binding.strength) : -1;
}

function addChildren(element: ElementShape, source: ElementShape, shape: Shape): void {
  const present = element.children ?? [];
  const all = (source.children ?? []).map((child) => {
    const own = present.find(({ name }) => name === child.name);
    return own ? narrow(own, child, shape) : borrow(shape, child, `${element.id}.${child.name}`);
  });
  if (all.length > 0) element.children = [...new Set([...all, ...present])];
}

/** Both apply, so the stricter of the two is written. */
function narrow(element: ElementShape, source: ElementShape, shape: Shape): ElementShape {
  if ((source.min ?? 0) > (element.min ?? 0)) element.min = source.min;
  if ((source.max ?? Infinity) < (element.max ?? Infinity)) element.max = source.max;
  addValues(element, source);
  const types = element.types?.flatMap((own) => {
    const type = source.types?.find(({ code }) => code === own.code);
    return type ? { ...type, ...own } : [];
  });
  if (types?.length) element.types = types;
  element.invariants = mergeInvariants(source.invariants, element.invariants);
  element.slicing ??= source.slicing;
  element.maxLength ??= source.maxLength;
  element.mustSupport ??= source.mustSupport;
  addChildren(element, source, shape);
  for (const slice of source.slices ?? []) {
    const own = element.slices?.find(({ sliceName }) => sliceName === slice.sliceName);
    if (own) narrow(own, slice, shape);
    else (element.slices ??= []).push(borrow(shape, slice, unslicedId(element)));
  }
  return element;
}
