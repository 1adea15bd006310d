type Truth = boolean | undefined;

export interface Connective {
  /** The left side that settles it, so that the right side is not evaluated, and the answer then. */
  settledBy: boolean | null;
  settledAs: boolean;
  /** For any other left side. */
  combine(left: Truth, right: Truth): Truth;
}

/** https://hl7.org/fhirpath/N1/#boolean-logic */
export const CONNECTIVES: ReadonlyMap<string, Connective> = new Map<string, Connective>([
  ['and', { settledBy: false, settledAs: false, combine: (left, right) => (right === false ? false : left && right) }],
  ['or', { settledBy: true, settledAs: true, combine: (left, right) => right || (left === false ? right : undefined) }],
  ['implies', { settledBy: false, settledAs: true, combine: (left, right) => right || (left && right) }],
  [
    'xor',
    {
      settledBy: null,
      settledAs: false,
      combine: (left, right) => (left === undefined || right === undefined ? undefined : left !== right),
    },
  ],
]);
