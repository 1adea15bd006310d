// https://hl7.org/fhirpath/N1/#equivalent, with https://hl7.org/fhir/R4/fhirpath.html#changes
import type { Decimal } from '../../model/decimal.js';
import { childrenOf, type Node } from '../../plan/node.js';
import { valueIn } from '../../terminology/measure.js';
import type { Numbers } from '../host.js';
import { decimalOf, isComplex, isText, valueOf, type Item, type Items } from '../item.js';
import type { Quantity } from '../quantity.js';
import { areEqual } from './equality.js';
import { quantitiesOf } from './quantities.js';

/** Whether each item has a partner of its own on the other side, in any order. */
export function areEquivalent(left: Items, right: Items, numbers: Numbers): boolean {
  if (left.length !== right.length) return false;
  const partners = new Map<number, Item>();
  // 1.1 and 1.2 are both equivalent to 1, but not to each other, so an earlier pair may have to part.
  const pair = (item: Item, tried: Set<number>): boolean =>
    right.some((other, index) => {
      if (tried.has(index) || !isEquivalent(item, other, numbers)) return false;
      tried.add(index);
      const rival = partners.get(index);
      return (rival === undefined || pair(rival, tried)) && partners.set(index, item);
    });
  return left.every((item, index) =>
    !partners.has(index) && isEquivalent(item, right[index] as Item, numbers)
      ? partners.set(index, item)
      : pair(item, new Set()),
  );
}

function isEquivalent(one: Item, other: Item, numbers: Numbers): boolean {
  const quantities = quantitiesOf(one, other, numbers);
  if (quantities) return areCloseQuantities(...quantities);
  if (isComplex(one) && isComplex(other)) return areAlike(one, other, numbers);
  if (isText(one) && isText(other)) return normalised(one) === normalised(other);
  const [left, right] = [decimalOf(one, numbers), decimalOf(other, numbers)];
  return left && right ? areClose(left, right) : areEqual(one, other, numbers) === true;
}

function normalised(item: Item): string {
  return String(valueOf(item) ?? '')
    .replace(/\s/g, ' ')
    .toLowerCase();
}

/** At the precision of the less precise, for which trailing zeros do not count. */
function areClose(one: Decimal, other: Decimal): boolean {
  const places = Math.min(one.withoutTrailingZeros().places, other.withoutTrailingZeros().places);
  return one.rounded(places).compare(other.rounded(places)) === 0;
}

/** In the larger of the two units. */
function areCloseQuantities(one: Quantity, other: Quantity): boolean {
  const converted = valueIn(other, one);
  if (!converted) return false;
  if (converted.abs().compare(other.value.abs()) <= 0) return areClose(one.value, converted);
  return areClose(valueIn(one, other) ?? one.value, other.value);
}

function areAlike(one: Node, other: Node, numbers: Numbers): boolean {
  if (one.plan.type !== other.plan.type) return false;
  if (one.plan.is('CodeableConcept')) {
    const codings = childrenOf(other, 'coding');
    return childrenOf(one, 'coding').some((coding) => codings.some((partner) => areAlike(coding, partner, numbers)));
  }
  const names = one.plan.is('Coding')
    ? ['system', 'code']
    : [...one.plan.fields, ...other.plan.fields].map(({ name }) => name);
  return [...new Set(names)].every(
    (name) => name === 'id' || areEquivalent(childrenOf(one, name), childrenOf(other, name), numbers),
  );
}
