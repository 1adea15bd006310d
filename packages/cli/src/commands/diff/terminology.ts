import type { CodeSystemData, Concept } from '@fhir-realms/core';
import { elementsOf } from '@fhir-realms/core/build';
import type { Guide } from '../../guide-reader/guide.js';
import { someOf } from '../../guide-reader/wording.js';
import { byRank, directionOf, mapPair, pairBy, reverse, type Change, type Guides, type Pair } from './change.js';
import { compareValueSets } from './value-sets.js';

const MOST_CODES = 10;

export function valueSetChanges(url: string, guides: Guides): Change[] {
  const has = mapPair(guides, ({ registry }) => registry.definitions.find('valueSet', url) !== undefined);
  if (has.before && has.after) {
    const judgement = compareValueSets({ before: url, after: url }, guides);
    return judgement.direction === 'neutral' ? [] : [{ kind: 'codes', ...judgement }];
  }
  const side = has.after ? 'after' : 'before';
  if (!isBound(url, guides.before) || !isBound(url, guides.after))
    return [{ kind: 'value set', [side]: 'value set', direction: 'neutral' }];
  const note = has.after ? 'Bindings to it are now checked.' : 'Bindings to it are no longer checked.';
  return [{ kind: 'value set', [side]: 'value set', direction: has.after ? 'stricter' : 'looser', note }];
}

function isBound(url: string, guide: Guide): boolean {
  const bindings = guide.shapes().flatMap(({ root }) => elementsOf(root).flatMap(({ binding }) => binding ?? []));
  const { definitions } = guide.realm ?? guide.base;
  const imports = definitions.urls('valueSet').flatMap((one) => definitions.find('valueSet', one)?.include ?? []);
  return [
    ...bindings.flatMap(({ valueSet, maxValueSet }) => [valueSet, maxValueSet]),
    ...imports.flatMap(({ valueSets = [] }) => valueSets),
  ].some((canonical) => canonical?.split('|')[0] === url);
}

export function codeSystemChanges(url: string, guides: Guides): Change[] {
  const { before, after } = mapPair(guides, ({ registry }) => registry.definitions.find('codeSystem', url));
  if (before && after) return [...contentChanges({ before, after }), ...conceptChanges({ before, after })];
  const note = `Its codes and displays are ${after ? 'now' : 'no longer'} checked.`;
  return [
    {
      kind: 'code system',
      [after ? 'after' : 'before']: 'code system',
      direction: after ? 'stricter' : 'looser',
      note,
    },
  ];
}

function contentChanges(systems: Pair<CodeSystemData>): Change[] {
  const complete = mapPair(systems, ({ content }) => Number(content === 'complete'));
  const cases = mapPair(systems, ({ ignoresCase }) => (ignoresCase ? 'in any letter case' : 'case-sensitive'));
  const changes: Change[] = [
    {
      kind: 'content',
      ...mapPair(systems, ({ content }) => content),
      direction: byRank(complete.before, complete.after),
    },
    { kind: 'case', ...cases, direction: systems.after.ignoresCase ? 'looser' : 'stricter' },
  ];
  return changes.filter(({ before, after }) => before !== after);
}

function conceptChanges(systems: Pair<CodeSystemData>): Change[] {
  const changes: Change[] = [];
  const pairs = pairBy(
    mapPair(systems, ({ concepts }) => concepts),
    ({ code }) => code,
  );
  for (const [side, other] of [
    ['before', 'after'],
    ['after', 'before'],
  ] as const) {
    const codes = pairs.flatMap((pair) => (pair[other] ? [] : (pair[side]?.code ?? [])));
    // Where the list is not complete, a code that it lacks is merely not checked, and nor is its display.
    const added = systems[other].content === 'complete' ? 'looser' : 'stricter';
    const direction = side === 'after' ? added : reverse(added);
    if (codes.length > 0) changes.push({ kind: 'codes', [side]: `codes ${someOf(codes, MOST_CODES)}`, direction });
  }
  for (const { before, after } of pairs) if (before && after) changes.push(...codeChanges({ before, after }));
  return changes;
}

function codeChanges(concepts: Pair<Concept>): Change[] {
  const { code } = concepts.after;
  const names = mapPair(concepts, ({ display, designations = [] }) => [...(display ? [display] : []), ...designations]);
  const rejects = (own: readonly string[], other: readonly string[]): boolean =>
    own.length > 0 &&
    (other.length === 0 || other.some((name) => !own.some((one) => one.toLowerCase() === name.toLowerCase())));
  const flags = mapPair(concepts, ({ inactive, abstract }) => [
    ...(inactive ? ['inactive'] : []),
    ...(abstract ? ['abstract'] : []),
  ]);
  const isNew = (own: readonly string[], other: readonly string[]): boolean =>
    own.some((flag) => !other.includes(flag));
  const changes: Change[] = [
    {
      kind: 'display',
      ...mapPair(
        names,
        (list) => `${code} ${list.map((name) => JSON.stringify(name)).join(', ') || 'with no display'}`,
      ),
      direction: directionOf(rejects(names.after, names.before), rejects(names.before, names.after)),
    },
    {
      kind: 'status',
      ...mapPair(flags, (list) => `${code} is ${list.join(' and ') || 'in use'}`),
      direction: directionOf(isNew(flags.after, flags.before), isNew(flags.before, flags.after)),
    },
  ];
  return changes.filter(({ before, after }) => before !== after);
}
