import type { XhtmlElement, XhtmlNode } from './tree.js';

/** A narrative in several languages has a `div` for each: https://hl7.org/fhir/R4/narrative.html#lang */
export function isLanguageSection(node: XhtmlNode): node is XhtmlElement {
  return typeof node !== 'string' && node.name === 'div' && node.attributes.has('xml:lang');
}

export function sectionLanguages(root: XhtmlElement): string[] {
  return [
    ...new Set(root.children.filter(isLanguageSection).map(({ attributes }) => attributes.get('xml:lang') ?? '')),
  ];
}
