import { phrase, type Phrase } from '../issues/finding.js';
import { excerpt, isBlank } from '../read/characters.js';
import { positionAt } from '../read/position.js';
import { XHTML_NAMESPACE } from '../read/xml/namespaces.js';
import { XmlFault } from '../read/xml/parse.js';
import { COMMON_ATTRIBUTES, ELEMENTS, type ElementRule } from './elements.js';
import { parseXhtml } from './parse.js';
import type { XhtmlElement, XhtmlNode } from './tree.js';

/** What one pass over a narrative's XHTML finds. */
export class Narrative {
  /** Absent when it is not well formed. */
  readonly root: XhtmlElement | undefined = undefined;
  /** What is wrong with the markup. All are errors. */
  readonly faults: Phrase[] = [];
  /** The `a`, `area` and `img` elements. */
  readonly links: XhtmlElement[] = [];
  /** Each `id`, and each `name` of an anchor. */
  readonly anchors: string[] = [];
  /** The open elements that exclude others. */
  private readonly excluding: XhtmlElement[] = [];

  constructor(
    readonly source: string,
    isNamespaceImplied = false,
  ) {
    const parsed = parseXhtml(source);
    if (parsed instanceof XmlFault) {
      const { line, column } = positionAt(source, parsed.offset);
      this.faults.push(phrase('narrative-syntax', { reason: parsed.reason, line, column }));
      return;
    }
    this.root = parsed;
    if (parsed.name !== 'div') this.faults.push(phrase('narrative-root', { name: parsed.name }));
    this.visit(parsed, isNamespaceImplied ? '' : XHTML_NAMESPACE);
    if (!hasContent(parsed)) this.faults.push(phrase('narrative-empty', {}));
  }

  private visit(element: XhtmlElement, namespaceAbove: string): void {
    const { name, namespace } = element;
    if (namespace !== namespaceAbove && namespace !== XHTML_NAMESPACE) {
      this.faults.push(phrase('narrative-namespace', { name, expected: XHTML_NAMESPACE }));
    }
    const rule = ELEMENTS.get(name);
    if (!rule) this.faults.push(phrase('narrative-element', { name }));
    if (element.attributes.size > 0) this.readAttributes(element, rule);
    if (rule?.excludes) this.excluding.push(element);
    for (const child of element.children) {
      const misplaced = this.checkPlace(child, element, rule);
      if (misplaced) this.faults.push(misplaced);
      if (typeof child !== 'string') this.visit(child, namespace);
    }
    if (rule?.excludes) this.excluding.pop();
  }

  private readAttributes(element: XhtmlElement, rule: ElementRule | undefined): void {
    const { name, attributes } = element;
    for (const attribute of attributes.keys()) {
      if (rule && !COMMON_ATTRIBUTES.has(attribute) && !rule.attributes?.includes(attribute)) {
        const isOfList = /^(?:ol start|[ou]l (?:type|compact)|li (?:type|value))$/.test(`${name} ${attribute}`);
        this.faults.push(
          phrase(isOfList ? 'narrative-attribute/list' : 'narrative-attribute', { name: attribute, element: name }),
        );
      }
    }
    if (name === 'a' || name === 'area' || name === 'img') this.links.push(element);
    const id = attributes.get('id');
    const anchorName = name === 'a' ? attributes.get('name') : undefined;
    if (id !== undefined) this.anchors.push(id);
    if (anchorName !== undefined && anchorName !== id) this.anchors.push(anchorName);
  }

  private checkPlace(child: XhtmlNode, parent: XhtmlElement, rule: ElementRule | undefined): Phrase | undefined {
    const isText = typeof child === 'string';
    const only = rule?.children;
    if (only?.length === 0) return phrase('narrative-nesting/void', { element: parent.name });
    if (only && !(isText ? isBlank(child) : only.includes(child.name))) {
      const found = isText ? `"${excerpt(child)}"` : `<${child.name}>`;
      return phrase('narrative-nesting/child', { element: parent.name, allowed: tags(only), found });
    }
    if (isText) return undefined;
    const { name } = child;
    const parents = ELEMENTS.get(name)?.parents;
    if (parents && !parents.includes(parent.name)) {
      return phrase('narrative-nesting/parent', { element: name, allowed: tags(parents), name: parent.name });
    }
    const excluder = this.excluding.findLast((above) => ELEMENTS.get(above.name)?.excludes?.includes(name));
    return excluder && phrase('narrative-nesting', { element: name, other: excluder.name });
  }
}

/** Text other than white space, or an image. */
export function hasContent(node: XhtmlNode): boolean {
  return typeof node === 'string' ? !isBlank(node) : node.name === 'img' || node.children.some(hasContent);
}

function tags(names: readonly string[]): string {
  return names.map((name) => `<${name}>`).join(', ');
}
