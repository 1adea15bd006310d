import type { ExpressionParser } from '../definitions/element.js';
import { objectsAt, type JsonObject } from '../model/json.js';
import type { ElementShape, Invariant, Shape } from '../model/shape.js';
import { typeUrl, type ShapeFinder } from '../snapshot/expand.js';
import { mergeInvariants } from '../snapshot/merge.js';

/**
 * A published snapshot copies its ancestors' invariants, perhaps from another version of them. This swaps each copy for
 * the one that we hold, and parses the others. Where one of those took an ancestor's key, it brings that one back.
 */
export function adoptInvariants(
  shape: Shape,
  json: JsonObject,
  base: Shape | undefined,
  find: ShapeFinder,
  parse: ExpressionParser,
): void {
  const stated = objectsAt(json['differential'], 'element').flatMap((element) => objectsAt(element, 'constraint'));
  const hasDifferential = objectsAt(json['differential'], 'element').length > 0;

  function isCopy({ key, expression, human, severity }: Invariant, held: Invariant): boolean {
    if (key !== held.key || severity !== held.severity) return false;
    if (expression.text === held.expression.text) return true;
    if (expression.isXPath) return !stated.some((one) => one['key'] === key);
    const isOwn = stated.some((one) => one['key'] === key && one['expression'] === expression.text);
    return hasDifferential && !isOwn && human === held.human;
  }

  function visit(element: ElementShape, inherited: ElementShape[]): void {
    const ofTypes = element.invariants || element.children ? (element.types ?? []) : [];
    const origins = [...inherited, ...ofTypes.flatMap(({ code }) => find(typeUrl(code))?.root ?? [])];
    const held = origins.flatMap(({ invariants }) => invariants ?? []);
    const adopt = (one: Invariant): Invariant =>
      held.find((other) => isCopy(one, other) && other.expression.text === one.expression.text) ??
      held.find((other) => isCopy(one, other)) ??
      (one.expression.isXPath ? one : { ...one, expression: parse(one.expression.text) });
    if (element.invariants) {
      const own = element.invariants.map(adopt);
      const displaced = inherited
        .flatMap(({ invariants }) => invariants ?? [])
        .filter((one) => own.some(({ key }) => key === one.key));
      element.invariants = mergeInvariants([...new Set(displaced)], own);
    }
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
