import { isLegacy } from '../definitions/legacy.js';
import type { DefinitionSource } from '../model/definitions.js';
import type { JsonObject } from '../model/json.js';
import type { ElementShape } from '../model/shape.js';
import { UsageError } from '../model/usage-error.js';
import { typeUrl, type ShapeFinder } from '../snapshot/expand.js';
import { DefinitionFault } from '../snapshot/fault.js';
import { originsOf } from '../snapshot/origins.js';
import { flatten } from '../snapshot/tree.js';
import { writeElement } from '../snapshot/write-element.js';
import { downgradeElements } from '../snapshot/write-legacy.js';
import { leaveUnparsed } from './parser.js';
import { usageErrorFor } from './shape-compiler.js';
import { deriveStructure } from './structure.js';

/**
 * A copy of a StructureDefinition with a snapshot made from its differential. `context` holds its base and the
 * profiles that it uses. Throws a `UsageError` if it is broken.
 */
export function withSnapshot(definition: JsonObject, context: DefinitionSource): JsonObject {
  if (definition['resourceType'] !== 'StructureDefinition') {
    throw new UsageError(
      `Only a StructureDefinition has a snapshot, and this is ${definition['resourceType'] ?? 'no resource'}.`,
    );
  }
  const { differential, ...rest } = definition;
  try {
    const elements = snapshotOf(definition, (canonical) => context.find('shape', canonical));
    const element = isLegacy(definition) ? downgradeElements(elements) : elements;
    // A deep copy, since the elements share values with the compiled definitions.
    return structuredClone({ ...rest, snapshot: { element }, ...(differential && { differential }) });
  } catch (error) {
    throw error instanceof DefinitionFault ? usageErrorFor(definition, error) : error;
  }
}

function snapshotOf(definition: JsonObject, find: ShapeFinder): JsonObject[] {
  const { shape, changes, faults } = deriveStructure(definition, find, leaveUnparsed);
  if (faults[0]) throw faults[0];
  const stated = new Map(changes.map(({ element, placed }) => [element.id, placed.json]));
  const origins = originsOf(shape, find);
  const isResource = (element: ElementShape): boolean =>
    element === shape.root
      ? shape.kind === 'resource'
      : find(typeUrl(element.types?.[0]?.code ?? ''))?.kind === 'resource';
  return flatten(shape.root).map((element) =>
    writeElement(element, origins.get(element) ?? element, stated.get(element.id) ?? {}, isResource(element)),
  );
}
