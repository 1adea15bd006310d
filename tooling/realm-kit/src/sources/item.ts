/** One FSH item or one JSON resource: the unit that a guide version replaces, amends or removes. */
export interface Item {
  format: 'fsh' | 'json';
  /** A FSH keyword or a resource type. */
  kind: string;
  /** The FSH name, or the URL of a JSON resource. */
  name: string;
  /** Its id and computable name, by which a manifest may name it too. */
  otherNames: string[];
  /** It states only changes to an earlier item of its name. */
  amends: boolean;
  file: string;
  line: number;
  text: string;
}

/** An item with the later items that amend it, in order. */
export interface AmendedItem extends Item {
  amendments: Item[];
}

/** What FSH writes once and uses in many definitions. */
export function isShared({ kind }: Item): boolean {
  return kind === 'Alias' || kind === 'RuleSet' || kind === 'Invariant';
}
