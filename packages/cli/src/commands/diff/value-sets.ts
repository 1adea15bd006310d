import { ANY_SYSTEM, type Binding, type ConceptSet, type ValueSetData } from '@fhir-realms/core';
import type { Code } from '../../guide-reader/guide.js';
import { someOf } from '../../guide-reader/wording.js';
import { byRank, combine, directionOf, mapPair, type Guides, type Judgement, type Pair } from './change.js';

const MOST_CODES = 10;

/** An example binding requires nothing, a preferred one gives information, an extensible one a warning. */
const STRENGTHS = ['example', 'preferred', 'extensible', 'required'];

export function compareBindings(bindings: Pair<Binding | undefined>, guides: Guides): Judgement {
  const ranks = mapPair(bindings, (binding) => (binding?.valueSet ? STRENGTHS.indexOf(binding.strength) : 0));
  const byStrength = byRank(ranks.before, ranks.after);
  const members = compareBound(
    mapPair(bindings, (binding, side) => (ranks[side] > 0 ? binding?.valueSet : undefined)),
    guides,
  );
  const isDecisive =
    byStrength !== 'neutral' && [bindings.before, bindings.after].some((one) => one?.strength === 'required');
  // Errors outweigh warnings: between a required binding and a weaker one, the codes do not matter.
  const main = isDecisive ? byStrength : combine([byStrength, members.direction]);

  const byLimit = compareLimits(bindings, guides);
  const additional = mapPair(bindings, (binding) => (binding?.additional ?? []).map((one) => JSON.stringify(one)));
  const isNew = (side: readonly string[], other: readonly string[]): boolean =>
    side.some((one) => !other.includes(one));
  const byAdditional = directionOf(
    isNew(additional.after, additional.before),
    isNew(additional.before, additional.after),
  );
  return {
    direction: combine([main, byLimit, byAdditional === 'both' ? 'unclear' : byAdditional]),
    note: members.note,
  };
}

/** The value set outside which a code is an error: a required one, or the maximum. */
function compareLimits(bindings: Pair<Binding | undefined>, guides: Guides): Judgement['direction'] {
  if (!bindings.before?.maxValueSet && !bindings.after?.maxValueSet) return 'neutral';
  const limits = mapPair(bindings, (one) => (one?.strength === 'required' ? one.valueSet : one?.maxValueSet));
  return compareBound(limits, guides).direction;
}

/** Of one value set in both, a change of members is that value set's own. */
function compareBound({ before, after }: Pair<string | undefined>, guides: Guides): Judgement {
  if (before === after) return { direction: 'neutral' };
  if (before === undefined || after === undefined) return { direction: after ? 'stricter' : 'looser' };
  return compareValueSets({ before, after }, guides);
}

export function compareValueSets(canonicals: Pair<string>, guides: Guides): Judgement {
  const { before, after } = mapPair(canonicals, (canonical, side) => guides[side].codesOf(canonical));
  if (before && after) return judge(codesBeyond(before, after), codesBeyond(after, before));

  const data = mapPair(canonicals, (canonical, side) => guides[side].registry.definitions.find('valueSet', canonical));
  if (!data.before || !data.after) return { direction: 'unclear', note: 'One of the value sets is not loaded.' };
  return compareDefinitions({ before: data.before, after: data.after });
}

function codesBeyond(codes: readonly Code[], others: readonly Code[]): string[] {
  const keys = new Set(others.map(({ system, code }) => `${system}#${code}`));
  const bare = new Set(others.map(({ code }) => code));
  return codes
    .filter(({ system, code }) => !keys.has(`${system}#${code}`) && !keys.has(`${ANY_SYSTEM}#${code}`))
    .map(({ system, code }) =>
      !bare.has(code) ? code : system === ANY_SYSTEM ? `${code} of any system` : `${system}#${code}`,
    );
}

function judge(lost: readonly string[], gained: readonly string[]): Judgement {
  const notes = [
    ...(lost.length > 0 ? [`No longer has ${someOf(lost, MOST_CODES)}.`] : []),
    ...(gained.length > 0 ? [`Now has ${someOf(gained, MOST_CODES)}.`] : []),
  ];
  return { direction: directionOf(lost.length > 0, gained.length > 0), note: notes.join(' ') || undefined };
}

/** Where the members cannot be listed, as with SNOMED CT, the statements that define them are compared. */
function compareDefinitions(data: Pair<ValueSetData>): Judgement {
  const included = mapPair(data, ({ include, expansion }) => (include ?? expansion ?? []).flatMap(statementsOf));
  const excluded = mapPair(data, ({ exclude = [], activeOnly }) => [
    ...exclude.flatMap(statementsOf),
    ...(activeOnly ? [{ text: 'inactive codes', system: undefined, isListed: false }] : []),
  ]);
  const lost = [...beyond(included.before, included.after), ...beyond(excluded.after, excluded.before)];
  const gained = [...beyond(included.after, included.before), ...beyond(excluded.before, excluded.after)];
  const mayOverlap = (one: Statement, other: Statement): boolean =>
    !(one.isListed && other.isListed) && (!one.system || !other.system || one.system === other.system);
  const judgement = judge(
    lost.map(({ text }) => text),
    gained.map(({ text }) => text),
  );
  if (!lost.some((one) => gained.some((other) => mayOverlap(one, other)))) return judgement;
  return { direction: 'unclear', note: `${judgement.note} These may overlap, and cannot be listed offline.` };
}

interface Statement {
  text: string;
  system: string | undefined;
  isListed: boolean;
}

function statementsOf({ system, codes, filters = [], valueSets = [] }: ConceptSet): Statement[] {
  const conditions = [
    ...(system ? [`of ${system}`] : []),
    ...filters.map(({ property, op, value }) => `where ${property} ${op} ${value}`),
    ...valueSets.map((valueSet) => `in ${valueSet.replace(/\|.*/, '')}`),
  ].join(' ');
  return (codes ?? ['all codes']).map((code) => ({ text: `${code} ${conditions}`, system, isListed: Boolean(codes) }));
}

function beyond(statements: readonly Statement[], others: readonly Statement[]): Statement[] {
  const texts = new Set(others.map(({ text }) => text));
  return statements.filter(({ text, system }) => !texts.has(text) && !texts.has(`all codes of ${system}`));
}
