import { phrase } from '../../issues/finding.js';
import { show } from '../../issues/show.js';
import { findElement } from '../../model/find-element.js';
import type { Discriminator } from '../../model/shape.js';
import type { Layer } from '../../plan/layer.js';
import type { Node } from '../../plan/node.js';
import type { Plan } from '../../plan/plan.js';
import type { Registry } from '../../plan/registry.js';
import { unslicedId } from '../../snapshot/tree.js';
import { every, some } from '../../terminology/answer.js';
import { missingFor, inValueSet } from '../../terminology/index.js';
import { meetsPattern } from '../match.js';
import { parseReference, referenceText } from '../references/parse.js';
import type { Run } from '../run.js';
import { countUnsuppressed, causeOf } from '../trials.js';
import { missingProfiles, layersAt, profilesOf, targetsOf } from './definition-path.js';
import { valueFor, differenceFrom, type Difference } from './differences.js';
import { follow, parsePath, type Step } from './path.js';
import { statedValues, type StatedValue } from './stated-values.js';

/** One thing that an item must be or have to belong to a slice. */
export interface Criterion {
  /** In short, for a message: `system = "urn:ietf:rfc:3986"`. */
  condition: string;
  /** Undefined where that cannot be decided here. */
  test(item: Node, run: Run): boolean | undefined;
  /** How an item that failed the test differs. */
  explain(item: Node, run: Run): Difference;
  /** The definitions that would let an undecided test be decided. */
  missing?(item: Node, run: Run): readonly string[];
}

export const UNDECIDABLE: Criterion = {
  condition: '?',
  test: () => undefined,
  explain: () => ({ reason: phrase('phrase/nothing', {}), distance: 1 }),
};

/** No definition is missing: the profile itself says nothing at the discriminators. */
export const UNSTATED: Criterion = { ...UNDECIDABLE };

function undecidableWithout(canonicals: readonly string[]): Criterion {
  return { ...UNDECIDABLE, missing: () => canonicals };
}

export function criteriaFor(slice: Layer, discriminators: readonly Discriminator[], registry: Registry): Criterion[] {
  if (discriminators.length === 0) return [profileCriterion('$this', [], [slice])];
  // A slice need not give a value for every discriminator, but it must for one.
  const criteria = discriminators.flatMap((discriminator) =>
    discriminator.type === 'position' ? positionCriterion(slice) : criteriaOf(slice, discriminator, registry),
  );
  if (criteria.length > 0) return criteria;
  const missing = discriminators.flatMap(({ path }) => missingProfiles(slice, parsePath(path) ?? [], registry));
  return [missing.length > 0 ? undecidableWithout(missing) : UNSTATED];
}

function criteriaOf(slice: Layer, { type, path }: Discriminator, registry: Registry): Criterion[] {
  const steps = parsePath(path);
  if (!steps) return [UNDECIDABLE];
  const isByValue = type === 'value' || type === 'pattern';
  const stated = isByValue ? statedValues(slice, steps, registry) : [];
  // A binding is inherited even by an element that the slice forbids.
  const isTold = stated.some((one) => !('valueSet' in one));
  if (!isTold && forbids(slice, steps, registry)) return [existsCriterion(path, steps, false)];
  if (isByValue) return stated.map((one) => valueCriterion(path, steps, one));

  const layers = layersAt(slice, steps, registry);
  if (type === 'exists') return layers.some(({ element }) => element.min) ? [existsCriterion(path, steps, true)] : [];

  const resolves = steps.at(-1)?.kind === 'resolve';
  const holders = resolves ? layersAt(slice, steps.slice(0, -1), registry) : layers;
  const canonicals = holders.flatMap(({ element }) => (resolves ? targetsOf(element) : profilesOf(element)));
  const profiles = canonicals.map((canonical) => registry.layerAt(canonical));
  const missing = canonicals.filter((_, index) => !profiles[index]);
  if (type === 'profile' && profiles.length > 0)
    return [{ ...profileCriterion(path, steps, profiles), missing: () => missing }];
  if (resolves && missing.length > 0) return [undecidableWithout(missing)];
  const types = resolves ? layers.map(({ shape }) => shape.type) : typesOf(layers.at(-1), registry);
  // With no profile to tell it by, only a type that the slice could have narrowed says anything.
  const canNarrow =
    layers.at(-1)?.element.name.endsWith('[x]') || registry.typePlan(types[0] ?? '')?.kind === 'resource';
  return types.length > 0 && (type === 'type' || canNarrow) ? [typeCriterion(path, steps, types)] : [];
}

/** Whether a slice rules out the element at a path, or one on the way to it. */
function forbids(slice: Layer, steps: readonly Step[], registry: Registry): boolean {
  return steps.some(({ kind }, index) => {
    const layers = kind === 'resolve' ? [] : layersAt(slice, steps.slice(0, index + 1), registry);
    return layers.some(({ element }) => element.max === 0);
  });
}

/** Each slice but the last has a fixed size: https://hl7.org/fhir/R5/profiling.html#discriminator */
function positionCriterion({ shape, element: slice }: Layer): Criterion {
  const all = findElement(shape.root, unslicedId(slice))?.slices ?? [];
  const earlier = all.slice(0, all.indexOf(slice));
  if (!all.includes(slice) || earlier.some(({ min = 0, max }) => min !== max)) return UNDECIDABLE;
  const start = earlier.reduce((sum, { min = 0 }) => sum + min, 0);
  const end = start + (slice.max ?? Infinity);
  const expected = `${start}..${slice.max === undefined ? '*' : end - 1}`;
  return {
    condition: `$index in ${expected}`,
    test: ({ index }) => Math.max(index, 0) >= start && Math.max(index, 0) < end,
    explain: ({ index }) => ({
      reason: phrase('phrase/slice-value', { expression: '$index', expected, value: String(index) }),
      distance: 1,
    }),
  };
}

/** A `Resource` with a profile stands for that profile's type. */
function typesOf(layer: Layer | undefined, registry: Registry): string[] {
  return (layer?.element.types ?? []).flatMap(({ code, profiles }) =>
    code === 'Resource' && profiles ? profiles.map((canonical) => registry.shape(canonical)?.type ?? code) : code,
  );
}

/** Whether any value passes: undefined if none does and one could not be decided. */
function someOf<Item>(
  items: readonly Item[] | undefined,
  test: (item: Item) => boolean | undefined,
): boolean | undefined {
  return items && some(items, test);
}

function anyOfCriterion(choices: readonly Criterion[][]): Criterion {
  return {
    condition: choices.map((all) => all.map(({ condition }) => condition).join(' and ')).join(' or '),
    missing: (item, run) => choices.flat().flatMap((one) => one.missing?.(item, run) ?? []),
    test: (item, run) => some(choices, (all) => every(all, (one) => one.test(item, run))),
    explain: (item, run) =>
      choices
        .flat()
        .filter((one) => !one.test(item, run))
        .map((one) => one.explain(item, run))
        .reduce((nearest, other) => (other.distance < nearest.distance ? other : nearest)),
  };
}

/** As in HL7's validator, an item that holds a fixed value and more is in the slice, where the surplus is an error. */
function valueCriterion(path: string, steps: readonly Step[], stated: StatedValue): Criterion {
  if ('anyOf' in stated)
    return anyOfCriterion(stated.anyOf.map((all) => all.map((one) => valueCriterion(path, steps, one))));
  const matches =
    'valueSet' in stated
      ? (node: Node) => inValueSet(node, stated.valueSet)
      : (node: Node) => meetsPattern(valueFor(node, stated.value), stated.value);
  const expected = 'valueSet' in stated ? stated.valueSet : show(stated.value);
  return {
    condition: 'valueSet' in stated ? `${path}.memberOf('${expected}')` : `${path} = ${expected}`,
    test: (item, run) => someOf(follow(item, steps, run), matches),
    missing: (item, run) =>
      'valueSet' in stated
        ? (follow(item, steps, run) ?? []).flatMap((node) =>
            matches(node) === undefined ? missingFor(node, stated.valueSet) : [],
          )
        : [],
    explain: (item, run) => differenceFrom(stated, path, follow(item, steps, run) ?? []),
  };
}

function existsCriterion(path: string, steps: readonly Step[], isWanted: boolean): Criterion {
  const reason = phrase(isWanted ? 'phrase/slice-needs' : 'phrase/slice-forbids', { expression: path });
  return {
    condition: `${path}.${isWanted ? 'exists' : 'empty'}()`,
    test(item, run) {
      const nodes = follow(item, steps, run);
      return nodes && nodes.length > 0 === isWanted;
    },
    explain: () => ({ reason, distance: 0.5 }),
  };
}

function typeCriterion(path: string, steps: readonly Step[], types: readonly string[]): Criterion {
  const expected = types.join(', ');
  // In a choice `code` is not a `string`, though it derives from it.
  const isOfType = (plan: Plan): boolean =>
    types.some((type) => (plan.kind === 'resource' ? plan.is(type) : plan.type === type));
  return {
    condition: `${path} is ${types.join(' | ')}`,
    test: (item, run) => someOf(plansAt(item, steps, run), (plan) => plan && isOfType(plan)),
    explain(item, run) {
      const type = plansAt(item, steps, run)?.[0]?.type;
      const reason = type
        ? phrase('phrase/slice-type', { expression: path, expected, type })
        : phrase(steps.at(-1)?.kind === 'resolve' ? 'phrase/slice-no-target' : 'phrase/slice-type-absent', {
            expression: path,
            expected,
          });
      return { reason, distance: 1 };
    },
  };
}

/** The types of the values at a path. A target that is outside the input still shows its type in its URL. */
function plansAt(item: Node, steps: readonly Step[], run: Run): (Plan | undefined)[] | undefined {
  const nodes = follow(item, steps, run);
  if (nodes || steps.at(-1)?.kind !== 'resolve') return nodes?.map(({ plan }) => plan);
  return follow(item, steps.slice(0, -1), run)?.map((node) =>
    run.registry.resourcePlan(parseReference(referenceText(node) ?? '')?.type),
  );
}

function profileCriterion(path: string, steps: readonly Step[], profiles: readonly (Layer | undefined)[]): Criterion {
  const known = profiles.filter((profile) => profile !== undefined);
  const types = known.map(({ shape }) => shape.type);
  const byType = typeCriterion(path, steps, types);
  return {
    condition: known.map(({ shape }) => `${path}.conformsTo('${shape.url}')`).join(' or '),
    test(item, run) {
      const nodes = follow(item, steps, run);
      if (!nodes) return known.length === profiles.length && byType.test(item, run) === false ? false : undefined;
      return someOf(nodes, (node) =>
        someOf(profiles, (profile) => profile && node.plan.canMeet(profile) && run.trial(node, profile).length === 0),
      );
    },
    explain(item, run) {
      const [errors] = (follow(item, steps, run) ?? [])
        .flatMap((node) => known.filter((one) => node.plan.canMeet(one)).map((one) => run.trial(node, one)))
        .sort((one, other) => countUnsuppressed(one, run) - countUnsuppressed(other, run));
      if (!errors?.[0]) return byType.explain(item, run);
      return { reason: causeOf(errors, run), distance: 1 - 1 / (1 + countUnsuppressed(errors, run) / 10), errors };
    },
  };
}
