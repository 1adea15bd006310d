import { choiceKey } from '../definitions/extensions.js';
import type { ElementShape, TypeShape } from '../model/shape.js';
import { isChoice } from './tree.js';

/** The choice that a name such as `valueQuantity` stands for, whether or not it allows that type. */
export function choiceNamed(parent: ElementShape, name: string): ElementShape | undefined {
  return parent.children?.find((child) => isChoice(child) && isVariantOf(child.name, name));
}

export function isVariantOf(choice: string, name: string): boolean {
  const stem = choice.slice(0, -3);
  return name.startsWith(stem) && /^[A-Z]/.test(name.slice(stem.length));
}

export function typeNamed(choice: ElementShape, name: string): TypeShape | undefined {
  return choice.types?.find(({ code }) => choiceKey(choice.name.slice(0, -3), code) === name);
}

/** What a choice's slices imply for the choice itself. With `isExhaustive`, it keeps only the types that they name. */
export function settleChoice(choice: ElementShape, isExhaustive: boolean): void {
  const slices = choice.slices ?? [];
  const required = slices.filter((slice) => slice.min);
  const kept = required.length === 1 ? required : isExhaustive ? slices : undefined;
  const isSliced = (among: ElementShape[]) => (type: TypeShape) =>
    among.some((slice) => slice.types?.some(({ code }) => code === type.code));
  if (required.length === 1) choice.min = 1;
  if (kept && choice.types?.some(isSliced(kept))) choice.types = choice.types.filter(isSliced(kept));
  const isByType = choice.slicing?.discriminators.every(({ type, path }) => type === 'type' && path === '$this');
  if (choice.slicing && isByType && choice.types?.every(isSliced(slices))) {
    choice.slicing = { ...choice.slicing, rules: 'closed' };
  }
}
