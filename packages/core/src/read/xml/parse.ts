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
    const start = passed;
    passed = parser.position;
    return start;
  };
  parser.on('opentag', (tag) => {
    pass();
    open.push(tag.name);
    handler.open(tag, text.lastIndexOf('<', passed - 1));
  });
  parser.on('closetag', () => {
    pass();
    lastClosed = open.pop() ?? '';
    handler.close(passed);
  });
  parser.on('text', (content) => {
    if (open.length > 0) handler.text(content, passed);
    passed = parser.position - 1;
  });
  // A comment is announced before its closing bracket is read.
  parser.on('comment', () => void (passed = parser.position + 1));
  parser.on('cdata', (content) => handler.cdata(content, pass()));
  parser.on('processinginstruction', ({ target }) => handler.instruction(target, pass()));
  // Entities and external files are how XML parsers get attacked: https://hl7.org/fhir/R4/xml.html#schema
  parser.on('doctype', () => {
    throw new XmlFault(phrase('xml-doctype', {}), text.indexOf('<!DOCTYPE', passed));
  });
  try {
    parser.write(text).close();
    return undefined;
  } catch (error) {
    if (error instanceof XmlFault) return error;
    // The parser throws plain errors; any other is a defect in a handler.
    if (!(error instanceof Error) || error.name !== 'Error') throw error;
    const at = Math.min(parser.position, text.length);
    const { reason, offset } = explainXmlSyntax(error.message, { text, passed, at, open: open.at(-1), lastClosed });
    return new XmlFault(reason, offset);
  }
}
