import type { ExpressionParser } from '../definitions/element.js';
import { readHeader } from '../definitions/header.js';
import { objectsAt, type JsonObject } from '../model/json.js';
import type { Shape } from '../model/shape.js';
import { readSnapshot } from '../snapshot/read-snapshot.js';
import { finishTree } from '../snapshot/finish.js';

/** Compiles a StructureDefinition from its own snapshot, which needs no other definition. */
export function compileSnapshot(json: JsonObject, parse: ExpressionParser): Shape {
  const root = readSnapshot(objectsAt(json['snapshot'], 'element'), parse);
  return { ...readHeader(json, parse), root: finishTree(root) };
}
