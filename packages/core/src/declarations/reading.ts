import { isObject, type JsonValue } from '../model/json.js';
import type { Property } from '../plan/field.js';
import type { Layer } from '../plan/layer.js';
import type { Plan } from '../plan/plan.js';
import { requiredValueSets } from './codes.js';

interface Stated {
  value: JsonValue;
  isFixed: boolean;
}

/** What a value must be, in one reading of a guide. */
export interface Reading {
  plan: Plan;
  /** Its part of the fixed and pattern values of the elements above it. */
  inherited: readonly Stated[];
}

/** What a reading requires of one of its properties. */
export interface PropertyReading extends Reading {
  isProhibited: boolean;
  /** Its element must be there, though perhaps as another type of the choice, or as extensions alone. */
  isRequired: boolean;
  /** Extensions may not stand in for it. */
  needsValue: boolean;
  /** Where a list's slicing is closed, the slices that an item can be in. */
  slices: Layer[] | undefined;
}

export function statedValues({ plan, inherited }: Reading): Stated[] {
  const own = plan.valueLayers.flatMap(({ element: { fixed, pattern } }) => {
    const stated = fixed ?? pattern;
    return stated ? [{ value: stated.value, isFixed: stated === fixed }] : [];
  });
  return [...inherited, ...own];
}

export function readProperty(parent: Reading, property: Property): PropertyReading {
  const { field, key } = property;
  const wholes = statedValues(parent).flatMap(({ value, isFixed }) => (isObject(value) ? [{ value, isFixed }] : []));
  const isStated = (name: string): boolean => wholes.some(({ value }) => value[name] !== undefined);
  const isLeftOut = !['id', 'extension'].includes(key) && wholes.some((one) => one.isFixed && !isStated(key));
  const slices = field.layers.flatMap(slicesOf);
  const plan = (field.isChoice ? slices : []).reduce(
    (sliced, slice) => (isOnlyFor(slice, property) ? sliced.with(slice) : sliced),
    property.plan,
  );
  return {
    plan,
    inherited: wholes.flatMap(({ value, isFixed }) => partOf(value[key], isFixed)),
    isProhibited: isLeftOut || plan.stated.some(({ element }) => element.max === 0) || isRuledOut(property),
    isRequired: [...field.layers, ...slices].some(({ element }) => element.min) || isStated(key),
    needsValue: isStated(key) || needsValue(plan),
    slices: field.isChoice ? undefined : closedSlices(field.layers),
  };

  function slicesOf({ shape, element }: Layer): Layer[] {
    return element.slices?.map((slice) => parent.plan.registry.layer(shape, slice)) ?? [];
  }
  function closedSlices(layers: readonly Layer[]): Layer[] | undefined {
    const closed = layers.findLast(({ element }) => element.slicing?.rules === 'closed' && element.slices?.length);
    return closed && slicesOf(closed).filter(({ element }) => element.max !== 0);
  }
}

/** Any item of a list may meet a pattern, so only a fixed list of one says what every item is. */
function partOf(part: JsonValue | undefined, isFixed: boolean): Stated[] {
  const value = Array.isArray(part) ? (isFixed && part.length === 1 ? part[0] : undefined) : part;
  return value === undefined ? [] : [{ value, isFixed }];
}

function isOnlyFor({ element }: Layer, { type }: Property): boolean {
  return element.types?.length === 1 && element.types[0]?.code === type;
}

/** Whether a profile leaves this type out of a choice: by its list of types, or by its slices. */
function isRuledOut({ field, type, plan }: Property): boolean {
  const allows = ({ types }: Layer['element']): boolean =>
    !types?.length ||
    types.some(
      ({ code }) =>
        code === type || (plan.registry.typeShape(code)?.isProfile && plan.registry.ancestry(code).includes(type)),
    );
  return (
    field.isChoice &&
    field.layers.some(({ element }) => {
      const { slices = [], slicing } = element;
      const isClosedToIt = slicing?.rules === 'closed' && slices.length > 0 && !slices.some(allows);
      return !allows(element) || isClosedToIt || slices.some((slice) => slice.min && !allows(slice));
    })
  );
}

function needsValue(plan: Plan): boolean {
  return (
    requiredValueSets(plan).length > 0 ||
    plan.layers.some(({ shape, element: { mustHaveValue, children = [] } }) => {
      const leavesOnlyValue = children.some(({ name, min, max }) =>
        name === 'value' ? min : name === 'extension' && max === 0,
      );
      return shape.isProfile && (mustHaveValue || leavesOnlyValue);
    })
  );
}
