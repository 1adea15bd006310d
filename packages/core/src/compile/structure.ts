import { compact } from '../definitions/compact.js';
import type { ExpressionParser } from '../definitions/element.js';
import { readHeader } from '../definitions/header.js';
import { baseUrlOf, isLegacy, olderFormOf, upgradeDefinition } from '../definitions/legacy.js';
import { CORE_STRUCTURES, parseCanonical } from '../model/canonical.js';
import { objectsAt, type JsonObject } from '../model/json.js';
import type { Shape } from '../model/shape.js';
import type { ShapeFinder } from '../snapshot/expand.js';
import { DefinitionFault } from '../snapshot/fault.js';
import { generate, type Generated } from '../snapshot/generate.js';
import { adoptInvariants } from './adopt-invariants.js';
import { leaveUnparsed } from './parser.js';
import { compileSnapshot } from './published.js';

type Compiled = Pick<Generated, 'shape' | 'faults'>;

/**
 * Like HL7's validator, this trusts a snapshot where there is one. Those before STU3 are the exception: the tools of the
 * time wrote them too loosely, so they serve only when the differential will not.
 */
export function compileStructure(json: JsonObject, find: ShapeFinder, parse: ExpressionParser): Compiled {
  const has = (list: string): boolean => objectsAt(json[list], 'element').length > 0;
  if (!has('snapshot')) return deriveStructure(json, find, parse);
  if (
    has('differential') &&
    isLegacy(json) &&
    upgradeDefinition(json)['derivation'] === 'constraint' &&
    findBase(json, find)
  ) {
    const derived = deriveStructure(json, find, parse);
    if (derived.faults.length === 0) return derived;
  }
  try {
    return { shape: fromSnapshot(json, find, parse), faults: [] };
  } catch (error) {
    if (error instanceof DefinitionFault && has('differential')) return deriveStructure(json, find, parse);
    throw error;
  }
}

function fromSnapshot(json: JsonObject, find: ShapeFinder, parse: ExpressionParser): Shape {
  const base = findBase(json, find);
  // Most invariants are copies that we hold parsed, and the parser is slow to load.
  const shape = compileSnapshot(json, leaveUnparsed, base);
  adoptInvariants(shape, json, base, find, parse);
  return compact({ ...shape, contextInvariants: shape.contextInvariants?.map(({ text }) => parse(text)) });
}

/** Applies the differential, whether or not there is a snapshot. */
export function deriveStructure(definition: JsonObject, find: ShapeFinder, parse: ExpressionParser): Generated {
  const renamingNarrows = olderFormOf(definition, find) !== undefined;
  const json = upgradeDefinition(definition);
  const base = findBase(json, find);
  const header = readHeader(json, parse, base);
  // Logical models may derive from `Base`, which R4 does not define.
  const needsBase = header.isProfile || (header.base !== undefined && header.base !== `${CORE_STRUCTURES}Base`);
  if (!base && needsBase) {
    const cause = header.base === undefined ? 'it names no baseDefinition' : `its base ${header.base} is not loaded`;
    throw new DefinitionFault('base', `${cause}, and it has no snapshot`, undefined, header.base);
  }
  const differential = objectsAt(json['differential'], 'element');
  return generate({ header, base, differential, renamingNarrows }, find, parse);
}

export function findBase(json: JsonObject, find: ShapeFinder): Shape | undefined {
  const canonical = baseUrlOf(json);
  return canonical === undefined ? undefined : (find(canonical) ?? find(parseCanonical(canonical).url));
}
