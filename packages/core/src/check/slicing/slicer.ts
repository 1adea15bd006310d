import { finding, phrase, type Place, type Finding } from '../../issues/finding.js';
import type { Location } from '../../model/json.js';
import type { Discriminator, Slicing } from '../../model/shape.js';
import type { Field } from '../../plan/field.js';
import type { Layer } from '../../plan/layer.js';
import { locationOf, pathOf, type Node } from '../../plan/node.js';
import type { Run } from '../run.js';
import type { ListCheck } from '../walk/list.js';
import { criteriaFor, UNSTATED, type Criterion } from './criteria.js';
import { slicesOf } from './definition-path.js';
import { nearestMisses, type Miss } from './nearest-miss.js';

export interface Slice {
  layer: Layer;
  name: string;
  criteria: readonly Criterion[];
  reslice: ListCheck | undefined;
}

/** An item, and what became of it. */
interface Assignment {
  node: Node;
  slice: Slice | undefined;
  /** The slices that it may belong to, for all that could be decided. */
  undecided: Slice[];
}

const DEFAULT_SLICE = '@default';

/** Sorts a field's items into the slices that one layer defines: https://hl7.org/fhir/R4/profiling.html#slicing */
export function slicer(sliced: Layer, field: Field, inherited?: readonly Discriminator[]): ListCheck | undefined {
  const { element } = sliced;
  // A slice may repeat its parent's slicing, and a choice's types are checked as such.
  const isClosed = element.slicing?.rules === 'closed' && !inherited && !field.isChoice;
  if (!element.slices?.length && !isClosed) return undefined;

  const { registry } = field.owner;
  // Reslices are told apart by the discriminators of the sliced element, and by any that their own slice adds.
  const stated = [...(inherited ?? []), ...(element.slicing?.discriminators ?? [])].filter(
    (one, index, all) => all.findIndex(({ type, path }) => type === one.type && path === one.path) === index,
  );
  const discriminators = stated.length > 0 ? stated : impliedDiscriminators(field);
  const slicing: Slicing = { rules: 'open', ...element.slicing, discriminators };
  const slices = slicesOf(sliced, registry).map((layer) => ({
    layer,
    name: layer.element.sliceName ?? layer.element.id,
    criteria: criteriaFor(layer, discriminators, registry),
    reslice: slicer(layer, field, discriminators),
  }));
  // HL7's validator ignores the discriminators that a slice adds, and so may find an item in several reslices.
  const coarseSlices =
    inherited && stated.length > inherited.length && slices.length > 1
      ? slices.map((slice) => ({ ...slice, criteria: criteriaFor(slice.layer, inherited, registry) }))
      : undefined;

  return (nodes, parent, run) => {
    if (coarseSlices) for (const node of nodes) checkResliceOverlap(node, coarseSlices, sliced, run);
    const assignments = nodes.map((node) => assign(node, slices, sliced, run));
    if (slicing.rules === 'closed') checkClosed(assignments, slices, sliced, run);
    if (slicing.ordered || slicing.rules === 'openAtEnd') checkOrder(assignments, slices, slicing, sliced, run);
    for (const slice of slices) enterSlice(slice, assignments, parent, run);
    return assignments.map(({ node }) => node);
  };
}

function impliedDiscriminators(field: Field): Discriminator[] {
  if (field.isChoice) return [{ type: 'type', path: '$this' }];
  return field.properties[0]?.type === 'Extension' ? [{ type: 'value', path: 'url' }] : [];
}

function assign(node: Node, slices: readonly Slice[], sliced: Layer, run: Run): Assignment {
  const assignment: Assignment = { node, slice: undefined, undecided: [] };
  let fallback: Slice | undefined;
  for (const slice of slices) {
    const matches = slice.name === DEFAULT_SLICE ? false : belongs(node, slice, run);
    if (slice.name === DEFAULT_SLICE) fallback = slice;
    if (matches === undefined) assignment.undecided.push(slice);
    if (!matches) continue;
    if (!assignment.slice) assignment.slice = slice;
    else
      run.report('slice-overlap', node, { slice: assignment.slice.layer.element.id, other: slice.name }, sliced.shape);
  }
  if (assignment.slice) assignment.undecided = [];
  else if (assignment.undecided.length === 0) assignment.slice = fallback;
  else reportUndecided(assignment, sliced, run);
  return assignment;
}

function checkResliceOverlap(node: Node, slices: readonly Slice[], { element, shape }: Layer, run: Run): void {
  const [first, second] = slices.filter((slice) => belongs(node, slice, run));
  if (!first || !second) return;
  run.report('slice-overlap/reslices', node, { slice: first.name, other: second.name, element: element.id }, shape);
}

function reportUndecided({ node, undecided }: Assignment, { element, shape }: Layer, run: Run): void {
  const params = { element: element.id, slice: undecided.map(({ name }) => name).join(', ') };
  const missing = new Set(
    undecided.flatMap(({ criteria }) => criteria.flatMap((one) => one.missing?.(node, run) ?? [])),
  );
  if (missing.size > 0)
    return run.report('not-checked-slice/missing', node, { ...params, expected: [...missing].join(', ') }, shape);
  const isUnstated = undecided.every(({ criteria }) => criteria.includes(UNSTATED));
  run.report(isUnstated ? 'not-checked-slice/unstated' : 'not-checked-slice', node, params, shape);
}

function belongs(node: Node, slice: Slice, run: Run): boolean | undefined {
  let answer: boolean | undefined = true;
  for (const criterion of slice.criteria) {
    const passes = criterion.test(node, run);
    if (passes === false) return false;
    if (passes === undefined) answer = undefined;
  }
  return answer;
}

function isStray({ slice, undecided }: Assignment): boolean {
  return !slice && undecided.length === 0;
}

function checkClosed(assignments: readonly Assignment[], slices: readonly Slice[], sliced: Layer, run: Run): void {
  for (const { node } of assignments.filter(isStray)) {
    if (node.property?.field.isChoice && !node.plan.typeIn(sliced.element)) continue;
    const [miss] = nearestMisses([node], slices, run);
    const hint = miss
      ? phrase('phrase/nearest-slice', { slice: miss.slice.name, reason: miss.reason })
      : phrase('phrase/nothing', {});
    const allowed = slices.map(({ name }) => name).join(', ');
    const params = { element: sliced.element.id, allowed, hint };
    reportMisses(finding('slice-closed', showing(node, miss?.location), params), sliced, [miss], run);
  }
}

function checkOrder(
  assignments: readonly Assignment[],
  slices: readonly Slice[],
  slicing: Slicing,
  { shape }: Layer,
  run: Run,
): void {
  let latest: Slice | undefined;
  let followsStray = false;
  for (const assignment of assignments) {
    const { node, slice } = assignment;
    followsStray ||= isStray(assignment);
    if (!slice) continue;
    if (followsStray && slicing.rules === 'openAtEnd')
      run.report('slice-order/open-at-end', node, { slice: slice.name }, shape);
    if (slicing.ordered && latest && slices.indexOf(slice) < slices.indexOf(latest)) {
      run.report('slice-order', node, { slice: slice.name, other: latest.name }, shape);
    } else {
      latest = slice;
    }
  }
}

/** Counts a slice's members, and gives them its layer and those of its own slices. */
function enterSlice(slice: Slice, assignments: readonly Assignment[], parent: Node, run: Run): void {
  const { shape, element } = slice.layer;
  const members = assignments.filter((assignment) => assignment.slice === slice);
  const count = members.length;
  const min = element.min ?? 0;
  const lacking =
    count < min ? min - count - assignments.filter(({ undecided }) => undecided.includes(slice)).length : 0;
  if (lacking > 0) {
    const strays = assignments.filter(isStray).map(({ node }) => node);
    const misses = nearestMisses(strays, [slice], run);
    const [miss] = misses;
    const hint = miss
      ? phrase('phrase/nearest-item', { element: miss.item.path, reason: miss.reason })
      : phrase('phrase/slice-condition', { expected: slice.criteria.map((one) => one.condition).join('; ') });
    const found = finding('slice-required', showing(parent, miss?.location), { slice: element.id, min, count, hint });
    reportMisses(found, slice.layer, misses.length < lacking ? [miss, undefined] : misses.slice(0, lacking), run);
  }
  const surplus = element.max === undefined ? undefined : members[element.max];
  if (surplus) {
    const place = { path: pathOf(parent), location: locationOf(surplus.node) };
    run.report('slice-too-many', place, { slice: element.id, max: element.max ?? 0, count }, shape);
  }

  for (const member of members) member.node = member.node.as(member.node.plan.with(slice.layer));
  slice
    .reslice?.(
      members.map(({ node }) => node),
      parent,
      run,
    )
    .forEach((node, index) => {
      const member = members[index];
      if (member) member.node = node;
    });
}

function showing(node: Node, shown: Location | undefined): Place {
  return shown ? { path: node.path, location: node.location, shown } : node;
}

/**
 * An item that misses its slice because of an error inside it has that error reported too, where it is.
 * @param misses One for each item that the slice lacks, if there is one to offer.
 */
function reportMisses(found: Finding, { shape }: Layer, misses: readonly (Miss | undefined)[], run: Run): void {
  const errors = misses.flatMap((miss) => miss?.errors ?? []);
  run.add({ ...found, shape, causes: misses.every((miss) => miss?.isOnlyForErrors) ? errors : undefined });
  for (const error of errors) run.add(error);
}
