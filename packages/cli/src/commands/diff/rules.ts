import type { Invariant, ProfileRule, Slicing } from '@fhir-realms/core';
import { byRank, combine, mapPair, type Guides, type Judgement, type Pair } from './change.js';
import { compareChoices, compareProfileChoices } from './choices.js';
import { compareBindings } from './value-sets.js';
import { compareBounds, compareStatedValues, type StatedValue } from './values.js';

const CLOSEDNESS = ['open', 'openAtEnd', 'closed'];

/** Two rules of one kind on one element, of which either may be absent. */
export function compareRules(rules: Pair<ProfileRule | undefined>, guides: Guides): Judgement {
  const { before, after } = rules;
  const kind = (after ?? before)?.kind;
  if (kind === 'mustSupport' || kind === 'isModifier') return { direction: 'neutral' };
  if (kind === 'binding')
    return compareBindings(
      mapPair(rules, (rule) => (rule?.kind === kind ? rule.value : undefined)),
      guides,
    );
  if (kind === 'slicing')
    return compareSlicings(mapPair(rules, (rule) => (rule?.kind === kind ? rule.value : undefined)));
  if (!before || !after) return { direction: after ? 'stricter' : 'looser' };
  return compareStated(before, after, guides);
}

function compareStated(before: ProfileRule, after: ProfileRule, guides: Guides): Judgement {
  // Rules of one kind have values of one type.
  const beside = <Value>(value: Value): Pair<Value> => ({ before: before.value as Value, after: value });
  switch (after.kind) {
    case 'types':
    case 'profiles':
    case 'targets':
      return compareProfileChoices(beside(after.value), guides);
    case 'aggregation':
    case 'versioning':
    case 'valueAlternatives':
      return compareChoices(beside(after.value));
    case 'fixed':
    case 'pattern':
      return compareStatedValues({ before, after } as Pair<StatedValue>);
    case 'minValue':
    case 'maxValue':
      return compareBounds(after.kind, beside(after.value));
    case 'minLength':
      return { direction: byRank(Number(before.value), after.value) };
    case 'maxLength':
      return { direction: byRank(after.value, Number(before.value)) };
    case 'invariant':
      return compareInvariants(beside(after.value));
    default:
      return { direction: 'unclear', note: 'Only data can show what this does.' };
  }
}

function compareInvariants(invariants: Pair<Invariant>): Judgement {
  const { before, after } = mapPair(invariants, ({ expression }) => withoutSpace(expression.text));
  if (before !== after) return { direction: 'unclear', note: 'Only data can show what the new expression does.' };
  const ranks = mapPair(invariants, ({ severity, bestPractice }) => (bestPractice ? 0 : severity === 'error' ? 2 : 1));
  return { direction: byRank(ranks.before, ranks.after) };
}

function withoutSpace(expression: string): string {
  return JSON.stringify(expression.match(/'(?:[^'\\]|\\.)*'|\w+|\S/g));
}

/** Slicing that is open and unordered requires nothing by itself; its slices do. */
function compareSlicings(slicings: Pair<Slicing | undefined>): Judgement {
  const by = mapPair(slicings, (one) =>
    one?.discriminators
      .map(({ type, path }) => `${type.replace('pattern', 'value')} ${path}`)
      .sort()
      .join(),
  );
  if (by.before !== undefined && by.after !== undefined && by.before !== by.after) {
    return { direction: 'unclear', note: 'Items may now fall into other slices.' };
  }
  const closed = mapPair(slicings, (one) => CLOSEDNESS.indexOf(one?.rules ?? 'open'));
  const ordered = mapPair(slicings, (one) => Number(one?.ordered ?? false));
  return { direction: combine([byRank(closed.before, closed.after), byRank(ordered.before, ordered.after)]) };
}
