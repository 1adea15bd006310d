import { forType } from '../../check/rule.js';
import { stringAt } from '../../model/json.js';
import { isLanguageSection, sectionLanguages } from '../../xhtml/language-sections.js';
import { hasContent } from '../../xhtml/narrative.js';
import type { XhtmlElement } from '../../xhtml/tree.js';
import { narrativeOf } from './narratives.js';

/** Viewers do not see `Resource.language`, so the narrative repeats it: https://hl7.org/fhir/R4/narrative.html#lang */
export const language = forType('xhtml', (node, run) => {
  const root = narrativeOf(node, run)?.root;
  if (!root) return;
  const hasSections = root.children.some(isLanguageSection);
  const isMixed = hasSections && root.children.some((child) => !isLanguageSection(child) && hasContent(child));
  if (isMixed) run.report('narrative-language/mixed', node, { found: sectionLanguages(root).join(', ') });

  const owner = node.parent?.parent;
  const tag = owner?.plan.kind === 'resource' ? stringAt(owner.value, 'language') : undefined;
  if (tag === undefined) return;
  const { attributes } = hasSections && !isMixed ? markedElement(root, tag) : root;
  const marks = [attributes.get('lang'), attributes.get('xml:lang')];
  const found = marks.find((mark) => mark !== undefined && mark.toLowerCase() !== tag.toLowerCase());
  if (found !== undefined) run.report('narrative-language/differs', node, { language: tag, found });
  else if (marks.includes(undefined)) run.report('narrative-language', node, { language: tag });
});

function markedElement(root: XhtmlElement, tag: string): XhtmlElement {
  if (root.attributes.has('lang') || root.attributes.has('xml:lang')) return root;
  const sections = root.children.filter(isLanguageSection);
  return sections.find(({ attributes }) => attributes.get('xml:lang') === tag) ?? sections[0] ?? root;
}
