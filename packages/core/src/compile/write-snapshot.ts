import { isLegacy } from '../definitions/legacy.js';
import type { JsonObject } from '../model/json.js';
import type { ElementShape, Shape } from '../model/shape.js';
import { typeUrl, type ShapeFinder } from '../snapshot/expand.js';
import { DefinitionFault } from '../snapshot/fault.js';
import { impliedSlicing } from '../snapshot/finish.js';
import type { Change } from '../snapshot/generate.js';
import { originsOf } from '../snapshot/origins.js';
import { spellOutTypeProfiles } from '../snapshot/spell-out.js';
import { flatten, isExtensionList } from '../snapshot/tree.js';
import { writeElement } from '../snapshot/write-element.js';
import { downgradeElements } from '../snapshot/write-legacy.js';
import { leaveUnparsed } from './parser.js';
import { usageErrorFor } from './shape-compiler.js';
import { deriveStructure } from './structure.js';

/** The snapshot that a differential makes. Throws a `UsageError` if it cannot be applied. */
export function writeSnapshot(definition: JsonObject, find: ShapeFinder): JsonObject {
  try {
    const elements = elementsOf(definition, find);
    // A deep copy, since the elements share values with the compiled definitions.
    return structuredClone({ element: isLegacy(definition) ? downgradeElements(elements) : elements });
  } catch (error) {
    throw error instanceof DefinitionFault ? usageErrorFor(definition, error) : error;
  }
}

function elementsOf(definition: JsonObject, find: ShapeFinder): JsonObject[] {
  const { shape, changes, faults } = deriveStructure(definition, find, leaveUnparsed);
  if (faults[0]) throw faults[0];
  const changed = new Map(changes.map((change) => [change.element.id, change]));
  spellOutTypeProfiles(shape.root, find);
  followConventions(shape, changed, find);
  const origins = originsOf(shape, find);
  const isResource = (element: ElementShape): boolean => typeOf(element, shape, find)?.kind === 'resource';
  return flatten(shape.root).map((element) =>
    writeElement(
      element,
      origins.get(element) ?? element,
      changed.get(element.id)?.placed.json ?? {},
      isResource(element),
    ),
  );
}

/** What HL7's generator writes, where two forms mean the same. */
function followConventions(shape: Shape, changed: ReadonlyMap<string, Change>, find: ShapeFinder): void {
  for (const element of flatten(shape.root)) {
    const { sliceName, id } = element;
    const change = changed.get(id);
    if (change && sliceName !== undefined)
      element.mustSupport = change.statement.mustSupport ?? change.inherited.mustSupport;

    const type = typeOf(element, shape, find);
    const isDataType = type?.kind === 'complex-type' && type.type !== 'BackboneElement';
    for (const list of element.children?.filter(isExtensionList) ?? []) {
      if (isDataType && list.name === 'extension') list.slicing ??= impliedSlicing(list);
      else if (type?.kind !== 'primitive-type' && !changed.get(list.id)?.statement.slicing) {
        const required = (list.slices ?? []).reduce((sum, { min = 0 }) => sum + min, 0);
        if (required > (list.min ?? 0)) list.min = required;
      }
    }
  }
}

function typeOf(element: ElementShape, shape: Shape, find: ShapeFinder): Shape | undefined {
  if (element === shape.root) return shape;
  const [type, ...others] = element.types ?? [];
  const found = type && find(typeUrl(type.code));
  return others.length === 0 || found?.kind === 'resource' ? found : undefined;
}
