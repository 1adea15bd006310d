import { readStatement, type ExpressionParser, type Statement } from '../definitions/element.js';
import type { Header } from '../definitions/header.js';
import { placeElements, type PlacedElement } from '../definitions/steps.js';
import { hasSystemType } from '../definitions/types.js';
import type { JsonObject } from '../model/json.js';
import type { ElementShape, Shape, Slicing } from '../model/shape.js';
import { settleChoice } from './choice.js';
import { borrow, type ShapeFinder } from './expand.js';
import { DefinitionFault } from './fault.js';
import { finishTree, impliedSlicing } from './finish.js';
import { Locator } from './locate.js';
import { mergeStatement } from './merge.js';
import { isExtensionList } from './tree.js';

export interface Derivation {
  header: Header;
  base: Shape | undefined;
  differential: readonly JsonObject[];
  /** Before R4, `valueQuantity` ruled out the other types of `value[x]`. */
  renamingNarrows: boolean;
}

/** What one element of the differential did. */
export interface Change {
  placed: PlacedElement;
  statement: Statement;
  /** The element as the base has it. */
  inherited: ElementShape;
  element: ElementShape;
  /** What it is a slice of. */
  sliced?: ElementShape | undefined;
  /** How the base slices that. */
  inheritedSlicing?: Slicing | undefined;
  /** The element of each step, from the root. */
  trail: ElementShape[];
}

export interface Generated {
  shape: Shape;
  changes: Change[];
  /** The elements that could not be placed. The shape is without them. */
  faults: DefinitionFault[];
}

/** Applies a differential to its base: https://hl7.org/fhir/R4/profiling.html#snapshot */
export function generate(derivation: Derivation, find: ShapeFinder, parse: ExpressionParser): Generated {
  const differential = placeElements(derivation.differential);
  const shape = { ...derivation.header, root: startingRoot(derivation, differential[0]?.steps[0]?.name) };
  const locator = new Locator(shape, differential, find);
  const changes: Change[] = [];
  const faults: DefinitionFault[] = [];
  for (const placed of differential) {
    try {
      changes.push(apply(placed, readStatement(placed.json, parse), shape, locator, find));
    } catch (error) {
      if (!(error instanceof DefinitionFault)) throw error;
      faults.push(error);
    }
  }
  for (const [choice, isRenamed] of locator.slicedChoices) {
    const implied = impliedSlicing(choice);
    if (!choice.slicing?.discriminators.length)
      choice.slicing = { ...implied, ...choice.slicing, discriminators: implied.discriminators };
    const isExtensionValue = /xtension(:[^.]*)?\.value\[x\]$/.test(choice.id);
    settleChoice(choice, isRenamed && (derivation.renamingNarrows || isExtensionValue));
  }
  return { shape: { ...shape, root: finishTree(shape.root) }, changes, faults };
}

function startingRoot({ header, base }: Derivation, statedName: string | undefined): ElementShape {
  const name = header.isProfile && base ? base.root.name : (statedName ?? header.type.split('/').at(-1) ?? '');
  return base ? { ...borrow(base, base.root, name), name } : { id: name, name };
}

function apply(placed: PlacedElement, statement: Statement, shape: Shape, locator: Locator, find: ShapeFinder): Change {
  const rootName = placed.steps[0]?.name;
  if (rootName !== shape.root.name && rootName !== shape.type) {
    throw new DefinitionFault('path', `its path must start with "${shape.root.name}"`, placed);
  }
  const element = locator.locate(placed);
  const inherited = locator.original(element);
  const sliced = element.sliceName === undefined ? undefined : locator.locateSliced(placed);
  const inheritedSlicing = sliced && locator.original(sliced).slicing;
  const applied = { ...statement };
  if (element === shape.root || (inherited.types && hasSystemType(placed.json))) delete applied.types;
  if (element === shape.root) delete applied.min;
  if (shape.isProfile) delete applied.repeats;
  else if (element !== shape.root && (statement.max ?? 0) > 1) applied.repeats = true;
  // The first slice may carry the slicing entry.
  if (statement.slicing && sliced?.slices?.[0] === element && !sliced.slicing && !isExtensionList(sliced)) {
    mergeStatement(sliced, { slicing: statement.slicing });
    delete applied.slicing;
  }
  mergeStatement(element, applied);
  if (sliced && statement.max === undefined) limitToExtension(element, statement, find);
  const trail = placed.steps.map((_, index) => locator.locate(placed, index + 1));
  return { placed, statement, inherited, element, sliced, inheritedSlicing, trail };
}

/** An extension's definition says how often it may appear. */
export function limitToExtension(slice: ElementShape, { types }: Statement, find: ShapeFinder): void {
  const [profile, ...others] = (isExtensionList(slice) && types?.[0]?.profiles) || [];
  const max = profile !== undefined && others.length === 0 ? find(profile)?.root.max : undefined;
  if (max !== undefined) slice.max = Math.min(max, slice.max ?? Infinity);
}
