import type { Node } from '../plan/node.js';
import type { Document } from '../read/document.js';

export type Numbers = Pick<Document, 'numberText'>;

/** A primitive's value as text. A decimal keeps the digits that it was written with, which are its precision. */
export function writtenValue({ value, parent, property, index }: Node, numbers: Numbers): string {
  const holder = parent?.content;
  if (typeof value !== 'number' || !holder || !property) return String(value);
  const held = holder[property.key];
  const text = Array.isArray(held) ? numbers.numberText(held, index) : numbers.numberText(holder, property.key);
  return text ?? String(value);
}
