import { escapeXmlAttribute, escapeXmlText } from '../characters.js';
import { XMLNS_NAMESPACE } from './namespaces.js';
import type { XmlTag } from './parse.js';

/** Collects a narrative as the string that JSON holds, which must declare its own namespace. */
export class NarrativeText {
  private readonly opened: XmlTag[] = [];
  /** Used where the source leans on prefixes or on declarations above it. */
  private rewritten = '';
  private standsAlone = true;

  constructor(private readonly start: number) {}

  get depth(): number {
    return this.opened.length;
  }

  open(tag: XmlTag): void {
    const parent = this.opened.at(-1);
    if (tag.prefix || (!parent && !tag.attributes['xmlns'])) this.standsAlone = false;
    const attributes = new Map(tag.uri === parent?.uri ? [] : [['xmlns', tag.uri]]);
    for (const { name, prefix, uri, value } of Object.values(tag.attributes)) {
      if (uri === XMLNS_NAMESPACE) continue;
      attributes.set(name, value);
      if (prefix === '' || prefix === 'xml') continue;
      attributes.set(`xmlns:${prefix}`, uri);
      this.standsAlone = false;
    }
    this.rewritten += `<${tag.local}`;
    for (const [name, value] of attributes) this.rewritten += ` ${name}="${escapeXmlAttribute(value)}"`;
    if (!tag.isSelfClosing) this.rewritten += '>';
    this.opened.push(tag);
  }

  close(): void {
    const tag = this.opened.pop();
    // An HTML viewer would read `<br></br>` as two breaks.
    this.rewritten += tag?.isSelfClosing ? '/>' : `</${tag?.local}>`;
  }

  text(text: string): void {
    this.rewritten += escapeXmlText(text);
  }

  instruction(target: string): void {
    this.rewritten += `<?${target}?>`;
  }

  finish(source: string, end: number): string {
    return this.standsAlone ? source.slice(this.start, end) : this.rewritten;
  }
}
