import type { ExpressionParser } from '../definitions/element.js';
import { objectsAt, type JsonObject } from '../model/json.js';
import type { ElementShape, Invariant, Shape } from '../model/shape.js';
import { typeUrl, type ShapeFinder } from '../snapshot/expand.js';

/**
 * A published snapshot copies its ancestors' invariants, mistakes included. This swaps each copy for the one that we
 * hold, which may be corrected. It parses the others.
 */
export function adoptInvariants(
  shape: Shape,
  json: JsonObject,
  base: Shape | undefined,
  find: ShapeFinder,
  parse: ExpressionParser,
): void {
  const stated = objectsAt(json['differential'], 'element').flatMap((element) => objectsAt(element, 'constraint'));
  const ownKeys = new Set(stated.map(({ key }) => key));

  function visit(element: ElementShape, inherited: ElementShape[]): void {
    const ofTypes = element.invariants || element.children ? (element.types ?? []) : [];
    const origins = [...inherited, ...ofTypes.flatMap(({ code }) => find(typeUrl(code))?.root ?? [])];
    const held = origins.flatMap(({ invariants }) => invariants ?? []);
    const adopt = (copy: Invariant): Invariant =>
      (!ownKeys.has(copy.key) && held.find(({ key }) => key === copy.key)) || {
        ...copy,
        expression: parse(copy.expression.text),
      };
    if (element.invariants) element.invariants = element.invariants.map(adopt);
    for (const slice of element.slices ?? []) visit(slice, inherited);
    const candidates = origins.flatMap(({ children }) => children ?? []);
    for (const child of element.children ?? []) {
      visit(
        child,
        candidates.filter(({ name }) => name === child.name),
      );
    }
  }

  const ancestors = [shape.isProfile ? find(typeUrl(shape.type)) : undefined, base];
  visit(
    shape.root,
    ancestors.flatMap((ancestor) => ancestor?.root ?? []),
  );
}
