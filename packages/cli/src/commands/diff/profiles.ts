import type { Shape } from '@fhir-realms/core';
import { directionOf, mapPair, pairBy, type Change, type Guides, type Pair } from './change.js';
import { compareContexts, compareProfileChoices } from './choices.js';
import { elementChanges } from './elements.js';
import { ProfileSide } from './profile-side.js';
import { sliceChanges } from './slices.js';

/** By URL, then by name, then as the default profiles of one type, since a guide may move to other URLs. */
export function pairProfiles(guides: Guides): Pair<Shape | undefined>[] {
  const left = mapPair(guides, (guide) => new Set(guide.shapes()));
  const isDefault = ({ type, url }: Shape, side: keyof Guides): boolean =>
    guides[side].realm?.defaultProfiles[type] === url;
  const likenesses: ((before: Shape, after: Shape) => boolean)[] = [
    (before, after) => before.url === after.url,
    (before, after) => before.name === after.name,
    (before, after) => isDefault(before, 'before') && isDefault(after, 'after'),
  ];
  const pairs: Pair<Shape | undefined>[] = [];
  for (const isLike of likenesses) {
    for (const after of left.after) {
      const before = [...left.before].find((one) => one.type === after.type && isLike(one, after));
      if (!before) continue;
      pairs.push({ before, after });
      left.before.delete(before);
      left.after.delete(after);
    }
  }
  return [
    ...pairs,
    ...[...left.after].map((after) => ({ before: undefined, after })),
    ...[...left.before].map((before) => ({ before, after: undefined })),
  ];
}

export function profileChanges({ before, after }: Pair<Shape | undefined>, guides: Guides): Change[] {
  if (!before || !after) {
    const { type } = (after ?? before) as Shape;
    const what = type === 'Extension' ? 'extension' : `profile of ${type}`;
    const note = `A resource that names it is ${after ? 'now' : 'no longer'} checked against it.`;
    return [{ kind: 'profile', [after ? 'after' : 'before']: what, direction: after ? 'stricter' : 'looser', note }];
  }
  const sides = mapPair({ before, after }, (shape, side) => new ProfileSide(shape, guides[side]));
  const elements = [...new Set([...sides.after.rules, ...sides.before.rules].map(({ element }) => element))];
  const changes = [...elements.flatMap((element) => elementChanges(element, sides)), ...sliceChanges(sides)];
  return [...headerChanges({ before, after }, guides), ...inElementOrder(changes, after), ...proseChanges(sides)];
}

/** By top-level element; within one, as found. */
function inElementOrder(changes: Change[], { root }: Shape): Change[] {
  const place = ({ element = '' }: Change): number =>
    (root.children ?? []).findIndex(({ name }) => name === element.split(/[.:]/)[1]);
  return changes.sort((a, b) => place(a) - place(b));
}

function headerChanges(shapes: Pair<Shape>, guides: Guides): Change[] {
  const contexts = mapPair(shapes, (shape) => (shape.contexts ?? []).map(({ expression }) => expression).sort());
  const moved = 'A resource that names the old URL is no longer checked against it.';
  const changes: Change[] = [
    { kind: 'url', ...mapPair(shapes, ({ url }) => url), direction: 'both', note: moved },
    {
      kind: 'context',
      ...mapPair(contexts, (list) => `used on ${list.join(', ') || 'anything'}`),
      ...compareContexts(contexts, guides),
    },
    ...listChanges(
      'contextInvariant',
      mapPair(shapes, ({ contextInvariants = [] }) => contextInvariants.map(({ text }) => `used only where ${text}`)),
    ),
    ...listChanges(
      'imposes',
      mapPair(shapes, ({ imposes = [] }, side) => imposes.map((url) => `also meets ${guides[side].nameOf(url)}`)),
    ),
  ];
  return changes.filter(({ before, after }) => before !== after);
}

function proseChanges(sides: Pair<ProfileSide>): Change[] {
  const rules = mapPair(sides, (side) =>
    (side.guide.realm?.proseRules ?? []).filter(
      ({ profile, element }) => profile === side.shape.url && side.at(element),
    ),
  );
  return listChanges(
    'prose',
    mapPair(rules, (list) => list.map(({ id }) => `warning guide:${id}`)),
  );
}

/** For requirements that must all be met. */
function listChanges(kind: string, lists: Pair<readonly string[]>): Change[] {
  return pairBy(lists, (text) => text)
    .filter(({ before, after }) => before !== after)
    .map((pair) => ({ kind, ...pair, direction: directionOf(!pair.before, !pair.after) }));
}

/** Which profile applies to a resource that names none. A profile that only moved is still the same default. */
export function defaultChanges(pairs: readonly Pair<Shape | undefined>[], guides: Guides): Change[] {
  const defaults = mapPair(guides, ({ realm }) => Object.entries(realm?.defaultProfiles ?? {}));
  return pairBy(defaults, ([type]) => type).flatMap((entries): Change[] => {
    const { before, after } = mapPair(entries, (entry) => entry?.[1]);
    if (before && after && pairs.some((pair) => pair.before?.url === before && pair.after?.url === after)) return [];
    const judgement =
      before && after
        ? compareProfileChoices({ before: [before], after: [after] }, guides)
        : { direction: directionOf(!before, !after) };
    const names = mapPair({ before, after }, (url, side) => url && guides[side].nameOf(url));
    return [{ element: (entries.after ?? entries.before)?.[0], kind: 'default', ...names, ...judgement }];
  });
}
