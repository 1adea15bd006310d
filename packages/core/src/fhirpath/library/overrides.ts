import { Node } from '../../plan/node.js';
import { isTemporal, isText, valueOf, type Item, type Items } from '../item.js';

/** Whether `fhirpath` answers as HL7's engine does on these operands. */
type Agreement = (operands: Items[]) => boolean;

const never: Agreement = () => false;

const onOneString: Agreement = (operands) =>
  operands.every(([item, another]) => another === undefined && isText(item) && valueOf(item));

/** It differs on dates, on quantities, on a primitive's extensions, and on primitives of two kinds. */
const onLikeItems: Agreement = (operands) => {
  const items = operands.flat();
  return items.every(isPlain) && new Set(items.map((item) => typeof valueOf(item))).size <= 1;
};

const onLikeSingles: Agreement = (operands) => operands.every((items) => items.length === 1) && onLikeItems(operands);

function isPlain(item: Item): boolean {
  return !isTemporal(item) && !(item instanceof Node && (item.extras || item.plan.is('Quantity')));
}

const onOrdered: Agreement = (operands) =>
  onLikeSingles(operands) && operands.flat().every((item) => ['string', 'number'].includes(typeof valueOf(item)));

function all(signatures: string, agreement: Agreement): [string, Agreement][] {
  return signatures.split(' ').map((signature) => [signature, agreement]);
}

/** The operations that we answer in `fhirpath`'s place, except where it agrees. */
export const OVERRIDES: ReadonlyMap<string, Agreement> = new Map([
  ...all('resolve/0 memberOf/1 conformsTo/1 htmlChecks/0 hasValue/0 extension/1 today/0 now/0 toString/0', never),
  ...all('matches/1 matches/2 matchesFull/1 matchesFull/2 replaceMatches/2 replace/2 substring/2 not/0', never),
  ...all('startsWith/1 endsWith/1 contains/1 indexOf/1 length/0 upper/0 lower/0 trim/0 substring/1 &', onOneString),
  ...all('= != | union/1 distinct/0 isDistinct/0 intersect/1 exclude/1 subsetOf/1 supersetOf/1', onLikeItems),
  ['in', (operands) => operands[0]?.length === 1 && onLikeItems(operands)],
  ['contains', (operands) => operands[1]?.length === 1 && onLikeItems(operands)],
  ...all('< <= > >=', onOrdered),
  ...all('join/0 join/1', ([input = []]) => input.length > 0 && input.every((item) => isText(item) && valueOf(item))),
  // But for dates, which `shift` moves.
  ...all('+ -', () => true),
]);

export function isOverridden(signature: string): boolean {
  return OVERRIDES.has(signature);
}
