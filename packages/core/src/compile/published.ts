import type { ExpressionParser } from '../definitions/element.js';
import { readHeader } from '../definitions/header.js';
import { upgradeDefinition } from '../definitions/legacy.js';
import { objectsAt, type JsonObject } from '../model/json.js';
import type { Shape } from '../model/shape.js';
import { finishTree } from '../snapshot/finish.js';
import { readSnapshot } from '../snapshot/read-snapshot.js';

/** Compiles a StructureDefinition from its own snapshot, which needs no other definition. */
export function compileSnapshot(definition: JsonObject, parse: ExpressionParser, base?: Shape): Shape {
  const json = upgradeDefinition(definition);
  const root = readSnapshot(objectsAt(json['snapshot'], 'element'), parse);
  return { ...readHeader(json, parse, base), root: finishTree(root) };
}
