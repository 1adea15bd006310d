import { childrenOf, type Node } from '../plan/node.js';
import { XmlFault } from '../read/xml/parse.js';
import { parseXhtml } from '../xhtml/parse.js';
import { textOf } from '../xhtml/tree.js';
import { writtenValue, type Numbers } from './written.js';

interface Layout {
  /** The children that say what it is, in reading order. */
  main: readonly string[];
  /** Those that go after it in brackets. */
  detail: readonly string[];
  separator?: string;
}

const LAYOUTS: Readonly<Record<string, Layout>> = {
  Address: {
    main: ['line', 'city', 'district', 'state', 'postalCode', 'country'],
    detail: ['text', 'use', 'type', 'period'],
    separator: ', ',
  },
  CodeableConcept: { main: ['text'], detail: ['coding'] },
  Coding: { main: ['display'], detail: ['code', 'system', 'version'] },
  ContactPoint: { main: ['value'], detail: ['system', 'use', 'rank', 'period'] },
  HumanName: { main: ['prefix', 'given', 'family', 'suffix'], detail: ['text', 'use', 'period'] },
  Identifier: { main: ['value'], detail: ['type', 'system', 'use', 'period'] },
  Period: { main: ['start', 'end'], detail: [] },
  Quantity: { main: ['comparator', 'value', 'unit'], detail: ['code', 'system'] },
  Reference: { main: ['display'], detail: ['reference', 'type', 'identifier'] },
};

/** For the parts that mean nothing without a word. */
const PREFIXES: Readonly<Record<string, string>> = {
  start: 'from ',
  end: 'until ',
  rank: 'rank ',
  version: 'version ',
};

/** A value as one line of plain text, if one line can say all that it holds. */
export function summarize(node: Node, numbers: Numbers): string | undefined {
  const { plan, content } = node;
  if (plan.kind === 'primitive') return content?.['extension'] ? undefined : primitiveText(node, numbers);
  const layout = LAYOUTS[plan.is('Quantity') ? 'Quantity' : plan.type];
  const isCovered = (key: string): boolean =>
    key === 'id' || !!layout?.main.includes(key) || !!layout?.detail.includes(key);
  if (!layout || !Object.keys(content ?? {}).every(isCovered)) return undefined;
  const [main = [], detail = []] = [layout.main, layout.detail].map((names) =>
    names.flatMap((name) => childrenOf(node, name)).map((child) => partText(child, numbers)),
  );
  if (main.includes(undefined) || detail.includes(undefined)) return undefined;
  const heading = main.length > 0 ? main.join(layout.separator ?? ' ') : (detail.shift() ?? '');
  return detail.length > 0 ? `${heading} (${detail.join(', ')})` : heading;
}

function partText(part: Node, numbers: Numbers): string | undefined {
  const text = summarize(part, numbers);
  return text && (PREFIXES[part.property?.key ?? ''] ?? '') + text;
}

export function primitiveText(node: Node, numbers: Numbers): string {
  if (node.value === undefined) return '';
  const text = writtenValue(node, numbers);
  if (node.plan.type === 'base64Binary') return `${text.length} characters of base64`;
  if (node.plan.type !== 'xhtml') return text;
  const root = parseXhtml(text);
  return root instanceof XmlFault ? text : textOf(root);
}
