import { ruleOf } from '../issues/describe.js';
import type { Finding, Phrase } from '../issues/finding.js';
import type { Erratum, Waiver } from '../model/erratum.js';
import { Node, resourceOf } from '../plan/node.js';
import type { ErrataIndex } from './errata-index.js';

/** The errata that can account for an error that only one reading has, the likeliest first. */
export function claimantsOf(error: Finding, index: ErrataIndex): Erratum[] {
  const { shape, qualifier, params } = error;
  const named = [params['slice'], params['element']].filter((id) => typeof id === 'string');
  return [
    ...index.of(shape).filter(({ invariants }) => qualifier !== undefined && invariants.includes(qualifier)),
    ...waiving(error, index),
    ...index.of(shape).filter((erratum) => named.some((id) => covers(erratum, id))),
    ...coveringPlace(error, index),
    ...quotedIn(error).flatMap((cause) => claimantsOf(cause, index)),
  ];
}

/** The errata whose intended reading does without this finding. */
export function waiving(found: Finding, index: ErrataIndex): Erratum[] {
  const { at } = found;
  if (!(at instanceof Node) || at.plan.kind !== 'primitive' || at.value === undefined) return [];
  const waives = ({ rule, element, values }: Waiver): boolean =>
    rule === ruleOf(found) && element === elementPathOf(at) && new RegExp(`^(?:${values})$`).test(String(at.value));
  const errata = resourceOf(at).plan.layers.flatMap(({ shape }) => index.of(shape));
  return errata.filter((erratum) => erratum.waives.some(waives));
}

function elementPathOf({ plan, parent, property }: Node): string {
  if (plan.kind === 'resource' || !parent || !property) return plan.type;
  return `${elementPathOf(parent)}.${property.field.element.name}`;
}

function coveringPlace({ at }: Finding, index: ErrataIndex): Erratum[] {
  const errata: Erratum[] = [];
  for (let node = at instanceof Node ? at : undefined; node && node.plan.kind !== 'resource'; node = node.parent) {
    for (const { shape, element } of node.plan.stated) {
      for (const erratum of index.of(shape)) if (covers(erratum, element.id)) errata.push(erratum);
    }
  }
  return errata;
}

/** Whether an element is one that an erratum declares, a child of one or a slice of one. */
export function covers({ elements }: Pick<Erratum, 'elements'>, id: string): boolean {
  return elements.some((element) => id.startsWith(element) && /^$|[.:/]/.test(id.charAt(element.length)));
}

/** An error that follows from another, such as a missed slice or target profile, quotes it. */
function quotedIn({ params }: Phrase): Finding[] {
  return Object.values(params).flatMap((param) => {
    if (typeof param !== 'object') return [];
    return 'at' in param ? [param as Finding] : quotedIn(param);
  });
}
