import type { ProfileRule } from '@fhir-realms/core';
import { showCardinality, showRule } from '../../guide-reader/wording.js';
import { directionOf, mapPair, pairBy, type Change, type Pair } from './change.js';
import { isSlice, pathTo, type ProfileSide } from './profile-side.js';
import { compareRules } from './rules.js';

const OF_A_TYPE = new Set(['profiles', 'targets', 'aggregation', 'versioning']);

/** The changes to an element that both sides have. */
export function elementChanges(element: string, sides: Pair<ProfileSide>): Change[] {
  const { before, after } = mapPair(sides, (side) => side.at(element));
  if (!before || !after) return [];
  const listed = mapPair(sides, ({ rules }) => rules.filter((rule) => rule.element === element));
  const changes: Change[] = [];

  const counts = mapPair({ before, after }, showCardinality);
  const isCounted = [...listed.before, ...listed.after].some(({ kind }) => kind === 'min' || kind === 'max');
  if (isCounted && counts.before !== counts.after) {
    const direction = directionOf(
      after.min > before.min || after.max < before.max,
      after.min < before.min || after.max > before.max,
    );
    changes.push({ element, kind: 'cardinality', ...counts, direction });
  }

  const effective = { before: before.rules, after: after.rules };
  const stated = mapPair(listed, (rules) => rules.filter(({ kind }) => !['slice', 'min', 'max'].includes(kind)));
  for (const pair of pairBy(stated, identityOf)) {
    const rule = (pair.after ?? pair.before) as ProfileRule;
    if (!hasSubject(rule, sides)) continue;
    // A rule that a side does not state may hold there all the same, from FHIR, a type's profile or the sliced element.
    const rules = mapPair(pair, (own, side) => {
      const inherited = effective[side].filter((one) => identityOf(one) === identityOf(rule));
      return own ?? inherited.find(({ text }) => text === rule.text) ?? inherited[0];
    });
    const texts = mapPair(rules, (one, side) => one && showRule(one, sides[side].guide));
    if (rules.before?.text === rules.after?.text) continue;
    const judgement = compareRules(
      rules,
      mapPair(sides, ({ guide }) => guide),
    );
    if (judgement.direction === 'neutral' && texts.before === texts.after) continue;
    const shown = texts.before === texts.after ? mapPair(rules, (one) => one?.text) : texts;
    changes.push({ element, kind: rule.kind, ...shown, ...judgement });
  }
  return joinRenamedInvariants(changes).flatMap((change) => inContext(change, element, sides));
}

/** A fixed value and a pattern take each other's place. */
function identityOf(rule: ProfileRule): string {
  return `${rule.kind === 'fixed' ? 'pattern' : rule.kind} ${'key' in rule ? rule.key : ''}`;
}

/** The rules of a type come and go with that type, and a choice that is closed to other types says no more than they do. */
function hasSubject(rule: ProfileRule, sides: Pair<ProfileSide>): boolean {
  const both = [sides.before, sides.after];
  const { element, kind } = rule;
  if (kind === 'slicing' && element.endsWith('[x]')) {
    const isSliced = (side: ProfileSide, type: string): boolean =>
      side.rules.some(
        (one) =>
          one.kind === 'slice' && one.element.startsWith(`${element}:`) && side.typesAt(one.element).includes(type),
      );
    const isClosed = (side: ProfileSide): boolean => side.slicingOf(`${element}:any`)?.rules === 'closed';
    return both.some((side) => isClosed(side) && !side.typesAt(element).every((type) => isSliced(side, type)));
  }
  return !OF_A_TYPE.has(kind) || both.every((side) => 'key' in rule && side.typesAt(element).includes(rule.key));
}

function joinRenamedInvariants(changes: readonly Change[]): Change[] {
  const body = (text = ''): string => text.replace(/^invariant \S+/, '');
  const lone = (side: keyof Pair<unknown>): Change[] =>
    changes.filter((change) => change.kind === 'invariant' && change[side] && !(change.before && change.after));
  return changes.flatMap((change): Change[] => {
    if (lone('before').includes(change))
      return lone('after').some(({ after }) => body(after) === body(change.before)) ? [] : [change];
    const old =
      lone('after').includes(change) && lone('before').find(({ before }) => body(before) === body(change.after));
    return [old ? { ...change, before: old.before, direction: 'neutral' } : change];
  });
}

/** What stands around an element can void a change, or turn it round. */
function inContext(change: Change, element: string, { before, after }: Pair<ProfileSide>): Change[] {
  const around = pathTo(element);
  const choosing = around.filter(
    (id) => isSlice(id) && [before, after].some((side) => side.discriminates(id, element, change.kind)),
  );
  const isVoid = (id: string): boolean =>
    !(id === element && change.kind === 'cardinality') &&
    !choosing.includes(id) &&
    [before, after].some((side) => side.at(id)?.max === 0);
  if (around.some(isVoid)) return [];
  // In closed slicing, an item that drops out of its slice is rejected, so the direction holds.
  const isOpen = choosing.some((id) => [before, after].some((side) => side.slicingOf(id)?.rules !== 'closed'));
  if (!isOpen || change.direction === 'neutral') return [change];
  const note = 'This decides which items are in the slice, and so which are counted and checked.';
  return [{ ...change, direction: 'unclear', note: [note, change.note].filter(Boolean).join(' ') }];
}
