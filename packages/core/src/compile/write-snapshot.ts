import { olderFormOf } from '../definitions/legacy.js';
import type { JsonObject } from '../model/json.js';
import type { ElementShape } from '../model/shape.js';
import { sliceRenamedValues } from '../snapshot/choice-conventions.js';
import { followConventions } from '../snapshot/conventions.js';
import { typeUrl, type ShapeFinder } from '../snapshot/expand.js';
import { DefinitionFault } from '../snapshot/fault.js';
import { inheritObligations } from '../snapshot/obligations.js';
import { originsOf } from '../snapshot/origins.js';
import { spellOutTypeProfiles } from '../snapshot/spell-out.js';
import { flatten } from '../snapshot/tree.js';
import { writeElement } from '../snapshot/write-element.js';
import { downgradeElements } from '../snapshot/write-legacy.js';
import { leaveUnparsed } from './parser.js';
import { usageErrorFor } from './shape-compiler.js';
import { deriveStructure } from './structure.js';

/** The snapshot that a differential makes. Throws a `UsageError` if it cannot be applied. */
export function writeSnapshot(definition: JsonObject, find: ShapeFinder): JsonObject {
  try {
    const elements = elementsOf(definition, find);
    const form = olderFormOf(definition, find);
    // A deep copy, since the elements share values with the compiled definitions.
    return structuredClone({ element: form ? downgradeElements(elements, form) : elements });
  } catch (error) {
    throw error instanceof DefinitionFault ? usageErrorFor(definition, error) : error;
  }
}

function elementsOf(definition: JsonObject, find: ShapeFinder): JsonObject[] {
  const { shape, changes, faults } = deriveStructure(definition, find, leaveUnparsed);
  if (faults[0]) throw faults[0];
  spellOutTypeProfiles(shape.root, find);
  inheritObligations(definition, shape, find);
  if (!olderFormOf(definition, find)) sliceRenamedValues(changes, shape);
  const changed = new Map(changes.map((change) => [change.element.id, change]));
  followConventions(shape, changed, find);
  const origins = originsOf(shape, find);
  const isResource = (element: ElementShape): boolean =>
    (element === shape.root ? shape : find(typeUrl(element.types?.[0]?.code ?? '')))?.kind === 'resource';
  const isR5Form =
    find(typeUrl('ElementDefinition'))?.root.children?.some(({ name }) => name === 'mustHaveValue') ?? false;
  return flatten(shape.root).map((element) =>
    writeElement(
      element,
      origins.get(element) ?? element,
      changed.get(element.id)?.placed.json ?? {},
      isResource(element),
      isR5Form,
    ),
  );
}
