import { phrase } from '../issues/finding.js';
import { NARRATIVE_DEPTH } from '../read/nesting.js';
import { XMLNS_NAMESPACE } from '../read/xml/namespaces.js';
import { parseXml, XmlFault } from '../read/xml/parse.js';
import { parsePlainXhtml } from './parse-plain.js';
import type { XhtmlElement } from './tree.js';

export function parseXhtml(source: string): XhtmlElement | XmlFault {
  return parsePlainXhtml(source) ?? parseAnyXhtml(source);
}

export function parseAnyXhtml(source: string): XhtmlElement | XmlFault {
  if (!/^\s*</.test(source)) return new XmlFault(phrase('phrase/narrative-no-markup', {}), 0);
  const open: XhtmlElement[] = [];
  let root: XhtmlElement | undefined;
  const text = (content: string): void => void open.at(-1)?.children.push(content);
  const fault = parseXml(source, {
    open(tag, offset) {
      if (open.length > NARRATIVE_DEPTH) {
        throw new XmlFault(phrase('limit-depth/narrative', { limit: NARRATIVE_DEPTH }), offset);
      }
      const attributes = new Map<string, string>();
      for (const { name, uri, value } of Object.values(tag.attributes)) {
        if (uri !== XMLNS_NAMESPACE) attributes.set(name, value);
      }
      const element: XhtmlElement = { name: tag.local, namespace: tag.uri, attributes, children: [] };
      open.at(-1)?.children.push(element);
      open.push(element);
      root ??= element;
    },
    close: () => void open.pop(),
    text,
    cdata: text,
    instruction(name, offset) {
      throw new XmlFault(phrase('xml-instruction', { name }), offset);
    },
  });
  return fault ?? root ?? new XmlFault(phrase('phrase/narrative-no-markup', {}), 0);
}
