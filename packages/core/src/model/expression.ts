/** A FHIRPath expression, parsed ahead of time so that validation need not load a parser. Plain JSON. */
export interface Expression {
  text: string;
  /** Absent where it does not parse, or is yet to be parsed. */
  tree?: Tree;
  /** It is no FHIRPath, and is never evaluated. DSTU2 states its invariants in XPath alone. */
  isXPath?: true;
  /** Why it does not parse. */
  syntaxError?: string;
  /** An escape such as `\.` in a string. FHIRPath drops the backslash; HL7's validator refuses the expression. */
  unknownEscape?: string;
}

export type Tree =
  | [kind: 'this']
  | [kind: 'value', value: string | number | boolean]
  /** Any other term, as written: `{}`, `1.50`, `@2020-01`, `3 'mg'`, `$index`. */
  | [kind: 'term', text: string]
  | [kind: 'variable', name: string]
  /** Without an input, a child of `$this`. */
  | [kind: 'child', name: string, input?: Tree]
  /** A sign is the function `-`, and `Type { name: value }` the function `{}` of the type, with names and values in turn. */
  | [kind: 'call', name: string, input: Tree, ...parameters: Tree[]]
  /** `is`, `as` and `ofType`, whether written as operators or as functions. */
  | [kind: 'type', name: 'is' | 'as' | 'ofType', input: Tree, type: string]
  /** The indexer is the operator `[]`. */
  | [kind: 'operator', name: string, left: Tree, right: Tree];
