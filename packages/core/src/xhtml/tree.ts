export interface XhtmlElement {
  /** Without a prefix. */
  name: string;
  namespace: string;
  /** By qualified name, without namespace declarations. */
  attributes: ReadonlyMap<string, string>;
  children: XhtmlNode[];
}

export type XhtmlNode = XhtmlElement | string;

export function textOf(node: XhtmlNode): string {
  return typeof node === 'string' ? node : node.children.map(textOf).join('');
}
