import { loadSaxes } from '#libraries';
import { phrase, type Phrase } from '../../issues/finding.js';
import { explainXmlSyntax } from './syntax.js';

export interface XmlAttribute {
  name: string;
  prefix: string;
  local: string;
  uri: string;
  value: string;
}

export interface XmlTag {
  name: string;
  prefix: string;
  local: string;
  uri: string;
  /** By qualified name, namespace declarations included. */
  attributes: Record<string, XmlAttribute>;
  isSelfClosing: boolean;
}

/** Each offset is where the thing starts, except that `close` gets the offset after the element. */
export interface XmlHandler {
  open(tag: XmlTag, offset: number): void;
  close(offset: number): void;
  text(text: string, offset: number): void;
  cdata(text: string, offset: number): void;
  instruction(target: string, offset: number): void;
}

/** Why parsing stopped. A handler may throw one. */
export class XmlFault extends Error {
  constructor(
    readonly reason: Phrase,
    readonly offset: number,
  ) {
    super('XML was refused');
  }
}

/** Streams well-formed XML to a handler, so that no tree of a large file is held. Stops at the first fault. */
export function parseXml(text: string, handler: XmlHandler): XmlFault | undefined {
  const parser = new (loadSaxes().SaxesParser)({ xmlns: true, position: false });
  const open: string[] = [];
  let lastClosed = '';
  // All before this offset is well formed.
  let passed = 0;
  const pass = (): number => {
    const start = afterComments(text, passed);
    passed = parser.position;
    return start;
  };
  // Six listeners at most: a seventh makes V8 keep the parser's fields in a dictionary, which is several times slower.
  parser.on('opentag', (tag) => {
    passed = parser.position;
    open.push(tag.name);
    handler.open(tag, text.lastIndexOf('<', passed - 1));
  });
  parser.on('closetag', () => {
    passed = parser.position;
    lastClosed = open.pop() ?? '';
    handler.close(passed);
  });
  parser.on('text', (content) => {
    if (open.length > 0) handler.text(content, afterComments(text, passed));
    passed = parser.position - 1;
  });
  parser.on('cdata', (content) => handler.cdata(content, pass()));
  parser.on('processinginstruction', ({ target }) => handler.instruction(target, pass()));
  // Entities and external files are how XML parsers get attacked: https://hl7.org/fhir/R4/xml.html#schema
  parser.on('doctype', () => {
    throw new XmlFault(phrase('xml-doctype', {}), text.indexOf('<!DOCTYPE', pass()));
  });
  try {
    parser.write(text).close();
    return undefined;
  } catch (error) {
    if (error instanceof XmlFault) return error;
    // The parser throws plain errors; any other is a defect in a handler.
    if (!(error instanceof Error) || error.name !== 'Error') throw error;
    passed = afterComments(text, passed);
    const at = Math.min(parser.position, text.length);
    const { reason, offset } = explainXmlSyntax(error.message, { text, passed, at, open: open.at(-1), lastClosed });
    return new XmlFault(reason, offset);
  }
}

function afterComments(text: string, from: number): number {
  let at = from;
  while (text.startsWith('<!--', at)) {
    const end = text.indexOf('-->', at + 4);
    if (end < 0) break;
    at = end + 3;
  }
  return at;
}
