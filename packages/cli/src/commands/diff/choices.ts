import { CORE_STRUCTURES, parseCanonical } from '@fhir-realms/core';
import type { Guide } from '../../guide-reader/guide.js';
import { directionOf, mapPair, type Guides, type Judgement, type Pair } from './change.js';

// Rules of the form "one of these".

export function compareChoices({ before, after }: Pair<readonly string[]>): Judgement {
  const lacks = (list: readonly string[], other: readonly string[]): boolean =>
    other.some((one) => !list.includes(one));
  return { direction: directionOf(lacks(after, before), lacks(before, after)) };
}

/** Types or profiles, each of which also allows all that derives from it. Profiles of one name are the same one. */
export function compareProfileChoices(lists: Pair<readonly string[]>, guides: Guides): Judgement {
  const { before, after } = mapPair(lists, (list, side) => list.map((one) => describe(one, guides[side])));
  const beyond = (list: readonly Choice[], other: readonly Choice[]): Choice[] =>
    list.filter(({ lineage }) => !other.some(({ identities }) => identities.some((one) => lineage.includes(one))));
  const [lost, gained] = [beyond(before, after), beyond(after, before)];
  // One that no choice of the other side could stand in for surely makes a difference.
  const isSure = (list: readonly Choice[], other: readonly Choice[]): boolean =>
    list.some(({ type }) => type !== undefined && other.every((one) => one.type !== undefined && one.type !== type));
  if (lost.length > 0 && gained.length > 0 && !(isSure(lost, after) && isSure(gained, before))) {
    return { direction: 'unclear', note: 'Neither profile derives from the other.' };
  }
  return { direction: directionOf(lost.length > 0, gained.length > 0) };
}

interface Choice {
  identities: string[];
  /** The identities of itself and of all that it derives from. */
  lineage: string[];
  type: string | undefined;
}

function describe(choice: string, guide: Guide): Choice {
  const canonical = choice.includes(':') ? choice : CORE_STRUCTURES + choice;
  const shapes = guide.lineage(canonical);
  const type = shapes[0]?.type;
  // An extension's URL is in the data, so its name cannot stand for it.
  const identitiesOf = (one: string): string[] => (type === 'Extension' ? [one] : [one, guide.nameOf(one)]);
  const identities = identitiesOf(canonical);
  const isPinned = parseCanonical(canonical).version !== undefined;
  const ancestors = shapes.slice(isPinned ? 1 : 0).flatMap(({ url }) => identitiesOf(url));
  // A choice of types names each one in its property, so `string` does not allow `code`.
  const isExact = !choice.includes(':') && shapes[0]?.kind !== 'resource';
  return { identities, lineage: isExact ? identities : [...identities, ...ancestors], type: isExact ? choice : type };
}

/** Where an extension may stand. A place may include another, as `Resource` does `Patient`. */
export function compareContexts(lists: Pair<readonly string[]>, guides: Guides): Judgement {
  const typeOf = (place: string): string | undefined => {
    const parents = place.includes('.') ? undefined : guides.after.registry.typeShape(place);
    return parents?.kind === 'resource' && !parents.abstract ? place : undefined;
  };
  const covers = (list: readonly string[], place: string): boolean =>
    list.length === 0 || ['Element', ...guides.after.registry.ancestry(place)].some((one) => list.includes(one));
  const beyond = (list: readonly string[], other: readonly string[]): string[] =>
    (list.length > 0 ? list : ['Element']).filter((place) => !covers(other, place));
  const [lost, gained] = [beyond(lists.before, lists.after), beyond(lists.after, lists.before)];
  if (lost.length > 0 && gained.length > 0 && ![...lost, ...gained].every(typeOf)) {
    return { direction: 'unclear', note: 'The old and the new places may overlap.' };
  }
  return { direction: directionOf(lost.length > 0, gained.length > 0) };
}
