import { findElement } from '../../model/find-element.js';
import type { Slicing } from '../../model/shape.js';
import { childOf } from '../../plan/node.js';
import type { Change } from '../../snapshot/generate.js';
import { isChoice, isExtensionList } from '../../snapshot/tree.js';
import { forChange, type Definition } from './definition.js';

const BY_STRICTNESS: readonly Slicing['rules'][] = ['open', 'openAtEnd', 'closed'];

/** Only a list or a choice can be sliced, and a profile can only tighten its base's slicing. */
export const slicingEntry = forChange(({ statement, element, inherited, trail }, { node, id, json, path }, _, run) => {
  const { slicing } = statement;
  if (!slicing) return;
  if (trail.length === 1) return run.report('definition-slicing/root', node, {});
  const type = run.registry.typeShape(trail[0]?.name ?? '');
  // Within a data type, HL7's validator allows a single element to be sliced if the profile restates that it is one.
  const isExcused = statement.max === 1 && !(type && findElement(type.root, path));
  if (!element.repeats && !isChoice(element) && !isExcused) {
    run.report('definition-slicing', childOf(node, 'slicing') ?? node, { id });
  }
  const isUnordered = (json['slicing'] as { ordered?: unknown }).ordered === false;
  if (inherited.slicing && (loosens(slicing, inherited.slicing) || (inherited.slicing.ordered && isUnordered))) {
    run.report('definition-slicing/changed', node, { id, expected: describe(inherited.slicing) });
  }
});

/** A slice has a slicing entry that allows it. */
export const slices = forChange((change, { node, id }, definition, run) => {
  const { element, sliced, statement, inheritedSlicing } = change;
  if (!sliced || element.sliceName?.includes('/')) return;
  const entry = changeOf(definition, sliced)?.statement.slicing;
  if (inheritedSlicing?.rules === 'closed' && !isChoice(sliced) && !isInBase(change, definition)) {
    run.report('definition-slicing/closed', node, { id });
  }
  const isImplied = isChoice(sliced) || isExtensionList(sliced);
  if (!sliced.slicing?.discriminators.length && !inheritedSlicing && !entry && !isImplied && !statement.slicing) {
    run.report('definition-slicing/missing', node, { id });
  }
  // HL7's validator reads a slicing on a slice as a second entry for the element, not as the start of reslicing.
  if (entry && statement.slicing && !inheritedSlicing && describe(entry) !== describe(statement.slicing)) {
    run.report('definition-slicing/redefined', definition.node, { id, entry: describe(entry) });
  }
});

/** A choice has one value, so a required type leaves no room for another. HL7's validator looks only at later slices. */
export const requiredTypeSlice = forChange(({ element, sliced, statement }, { node, id }, _, run) => {
  if (!sliced?.slices || !isChoice(sliced) || !statement.min) return;
  const later = sliced.slices.slice(sliced.slices.indexOf(element) + 1).find(({ max }) => max !== 0);
  if (later && sliced.slices.includes(element))
    run.report('definition-slicing/required-type', node, { id, slice: later.id });
});

function changeOf({ generated }: Definition, element: unknown): Change | undefined {
  return generated?.changes.find((change) => change.element === element);
}

function isInBase({ element, trail }: Change, { base }: Definition): boolean {
  // Below a new slice or within a type's profile, the base has no element to compare with.
  const parent = base && findElement(base.root, trail.at(-2)?.id ?? '');
  return !parent?.children || findElement(parent, element.id) !== undefined;
}

function loosens({ discriminators, rules }: Partial<Slicing>, base: Slicing): boolean {
  const isKept = base.discriminators.every(
    ({ type, path }) => discriminators?.some((one) => one.type === type && one.path === path) ?? true,
  );
  const isByType = base.discriminators.some(({ type, path }) => type === 'type' && path === '$this');
  return !isKept || (!isByType && BY_STRICTNESS.indexOf(rules ?? base.rules) < BY_STRICTNESS.indexOf(base.rules));
}

function describe({ discriminators = [], rules = 'open', ordered }: Partial<Slicing>): string {
  return [...discriminators.map(({ type, path }) => `${type}:${path}`), rules, ...(ordered ? ['ordered'] : [])].join(
    ', ',
  );
}
