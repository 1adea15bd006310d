import type { ProfileRule } from '@fhir-realms/core';
import { showCardinality, showRule, someOf } from '../../guide-reader/wording.js';
import { mapPair, reverse, type Change, type Judgement, type Pair } from './change.js';
import { isSlice, pathTo, slicedBy, type ProfileSide } from './profile-side.js';

const MOST_RULES = 4;

/** Kinds that reject nothing. */
const IDLE = new Set(['slice', 'mustSupport', 'isModifier']);

/** One change for each slice that only one side has. It stands for all the rules within that slice. */
export function sliceChanges(sides: Pair<ProfileSide>): Change[] {
  const removed = slicesBeyond(sides.before, sides.after);
  const changes = slicesBeyond(sides.after, sides.before).map((element): Change => {
    const twin = removed.findIndex((old) => signature(old, sides.before) === signature(element, sides.after));
    if (twin < 0)
      return {
        element,
        kind: 'slice',
        after: summary(element, sides.after),
        ...added(element, sides.after, sides.before),
      };
    return {
      element,
      kind: 'slice',
      direction: 'neutral',
      before: `named ${removed.splice(twin, 1)[0]}`,
      after: `named ${element}`,
    };
  });
  for (const element of removed) {
    const { direction, note } = added(element, sides.before, sides.after);
    changes.push({
      element,
      kind: 'slice',
      before: summary(element, sides.before),
      direction: reverse(direction),
      note,
    });
  }
  return [...changes, ...orderChanges(sides)];
}

/** In ordered slicing, the order of the slices is a rule itself. */
function orderChanges(sides: Pair<ProfileSide>): Change[] {
  const slices = mapPair(sides, (side) =>
    side.rules.flatMap(({ kind, element }) => (kind === 'slice' && side.slicingOf(element)?.ordered ? element : [])),
  );
  const common = mapPair(slices, (list) =>
    list.filter((id) => slices.before.includes(id) && slices.after.includes(id)),
  );
  return [...new Set(common.after.map(slicedBy))].flatMap((element): Change[] => {
    const order = mapPair(common, (list) => {
      const names = list.filter((id) => slicedBy(id) === element).map((id) => id.slice(element.length + 1));
      return `slices in the order ${names.join(', ')}`;
    });
    return order.before === order.after ? [] : [{ element, kind: 'order', ...order, direction: 'both' }];
  });
}

/** Only the outermost. */
function slicesBeyond(side: ProfileSide, other: ProfileSide): string[] {
  const missing = side.rules.flatMap(({ element }) => pathTo(element).find((id) => !other.at(id)) ?? []);
  return [...new Set(missing)].filter(
    (id) => isSlice(id) && ![side, other].some((one) => one.at(slicedBy(id))?.max === 0),
  );
}

/** What it does to go from the side without the slice to the side with it. */
function added(slice: string, owner: ProfileSide, other: ProfileSide): Judgement {
  const { min = 0, max = Infinity } = owner.at(slice) ?? {};
  const sliced = slicedBy(slice);
  const isOtherType =
    sliced.endsWith('[x]') && !owner.typesAt(slice).some((type) => other.typesAt(sliced).includes(type));
  // Without the slice, its items are not allowed at all.
  if (isOtherType || other.slicingOf(slice)?.rules === 'closed') {
    if (max === 0) return { direction: 'neutral' };
    return {
      direction: min > 0 ? 'both' : 'looser',
      note: `Without this slice, its items are rejected${min > 0 ? '; with it, they are required' : ''}.`,
    };
  }
  const slicing = other.slicingOf(slice);
  if (slicing?.rules === 'openAtEnd') {
    return { direction: 'unclear', note: 'Without this slice, its items must come last; with it, before all others.' };
  }
  const isRequirement = ({ element, kind }: ProfileRule): boolean =>
    !IDLE.has(kind) &&
    !(element === slice && (kind === 'min' || kind === 'max')) &&
    !owner.discriminates(slice, element, kind === 'min' || kind === 'max' ? 'cardinality' : kind) &&
    // What an item must have to be in the slice, it has.
    !(
      kind === 'min' &&
      owner.discriminates(slice, element, 'fixed') &&
      owner.at(element)?.min === 1 &&
      isLeaf(element)
    );
  const isLeaf = (id: string): boolean => owner.typesAt(id).every((type) => /^[a-z]/.test(type));
  const isCounted = min > 0 || max < (owner.at(sliced)?.max ?? Infinity);
  return {
    direction: isCounted || slicing?.ordered || owner.rulesWithin(slice).some(isRequirement) ? 'stricter' : 'neutral',
  };
}

function signature(slice: string, side: ProfileSide): string {
  const rules = side.rulesWithin(slice).filter(({ kind }) => !IDLE.has(kind));
  return [slicedBy(slice), ...rules.map(({ element, text }) => `${element.slice(slice.length)} ${text}`)].join('\n');
}

function summary(slice: string, side: ProfileSide): string {
  const rules = side
    .rulesWithin(slice)
    .filter(({ element, kind }) => !IDLE.has(kind) && !(element === slice && (kind === 'min' || kind === 'max')))
    .sort(
      (a, b) =>
        Number(side.discriminates(slice, b.element, b.kind)) - Number(side.discriminates(slice, a.element, a.kind)),
    )
    .map((rule) => `${rule.element.slice(slice.length + 1)} ${showRule(rule, side.guide)}`.trim());
  return `slice ${showCardinality(side.at(slice) ?? {})}${rules.length > 0 ? `: ${someOf(rules, MOST_RULES)}` : ''}`;
}
