import type { ExpressionParser } from '../definitions/element.js';
import { readHeader } from '../definitions/header.js';
import { isLegacy, upgradeDefinition } from '../definitions/legacy.js';
import { CORE_STRUCTURES, parseCanonical } from '../model/canonical.js';
import { objectsAt, stringAt, type JsonObject } from '../model/json.js';
import type { Shape } from '../model/shape.js';
import type { ShapeFinder } from '../snapshot/expand.js';
import { DefinitionFault } from '../snapshot/fault.js';
import { generate, type Generated } from '../snapshot/generate.js';
import { adoptInvariants } from './adopt-invariants.js';
import { compileSnapshot } from './published.js';

/**
 * Like HL7's validator, this trusts a snapshot where there is one. Those of 1.4.0 are the exception: the tools of the
 * time wrote them too loosely, so they serve only when the differential will not.
 */
export function compileStructure(json: JsonObject, find: ShapeFinder, parse: ExpressionParser): Shape {
  const fromSnapshot = (): Shape => {
    const base = findBase(json, find);
    return adoptInvariants(compileSnapshot(json, parse, base), json, base, find);
  };
  const fromDifferential = (): Shape => {
    const { shape, faults } = deriveStructure(json, find, parse);
    if (faults[0]) throw faults[0];
    return shape;
  };
  if (objectsAt(json['snapshot'], 'element').length === 0) return fromDifferential();
  if (objectsAt(json['differential'], 'element').length === 0) return fromSnapshot();
  const prefersDifferential = isLegacy(json) && json['derivation'] === 'constraint';
  const [first, second] = prefersDifferential ? [fromDifferential, fromSnapshot] : [fromSnapshot, fromDifferential];
  try {
    return first();
  } catch (error) {
    if (error instanceof DefinitionFault) return second();
    throw error;
  }
}

/** Applies the differential, whether or not there is a snapshot. */
export function deriveStructure(definition: JsonObject, find: ShapeFinder, parse: ExpressionParser): Generated {
  const renamingNarrows = isLegacy(definition);
  const json = renamingNarrows ? upgradeDefinition(definition) : definition;
  const base = findBase(json, find);
  const header = readHeader(json, parse, base);
  // Logical models may derive from `Base`, which R4 does not define.
  const needsBase = header.isProfile || (header.base !== undefined && header.base !== `${CORE_STRUCTURES}Base`);
  if (!base && needsBase) {
    const cause = header.base === undefined ? 'it names no baseDefinition' : `its base ${header.base} is not loaded`;
    throw new DefinitionFault('base', `${cause}, and it has no snapshot`);
  }
  const differential = objectsAt(json['differential'], 'element');
  return generate({ header, base, differential, renamingNarrows }, find, parse);
}

export function findBase(json: JsonObject, find: ShapeFinder): Shape | undefined {
  const canonical = stringAt(json, 'baseDefinition');
  return canonical === undefined ? undefined : (find(canonical) ?? find(parseCanonical(canonical).url));
}
