// The invariants that run most often, on every Reference, Period and resource, are nearly always settled by one or two
// of the value's own properties. A quick check reads just those, and builds nothing.
import type { Tree } from '../../model/expression.js';
import type { JsonObject } from '../../model/json.js';
import type { Property } from '../../plan/field.js';
import type { Node } from '../../plan/node.js';
import type { Plan } from '../../plan/plan.js';
import { instantFault } from '../../plan/primitives/dates.js';
import { not } from '../../terminology/answer.js';
import { sortAsText } from '../moment.js';

/** What evaluation would answer, or undefined where it takes evaluation to know. */
export type QuickCheck = (content: JsonObject, node: Node) => boolean | undefined;

const unknown: QuickCheck = () => undefined;

export function compileQuickCheck(tree: Tree, plan: Plan): QuickCheck {
  if (tree[0] === 'operator') return operatorCheck(tree[1], tree[2], tree[3], plan);
  if (tree[0] !== 'call') return unknown;
  const [, name, input, parameter] = tree;
  if (parameter) return name === 'startsWith' ? prefixCheck(propertyOf(input, plan), parameter) : unknown;
  if (name === 'not') return negated(compileQuickCheck(input, plan));
  if (name === 'exists') return existsCheck(input, plan);
  if (name === 'empty') return negated(existsCheck(input, plan));
  return name === 'hasValue' ? hasValueCheck(propertyOf(input, plan)) : unknown;
}

function operatorCheck(symbol: string, leftTree: Tree, rightTree: Tree, plan: Plan): QuickCheck {
  if (symbol === '<=') return orderCheck(propertyOf(leftTree, plan), propertyOf(rightTree, plan));
  const asksIfContained = leftTree[0] === 'variable' && leftTree[1] === 'rootResource' && rightTree[0] === 'this';
  if (symbol === '!=' && asksIfContained) return (_, node) => (node.parent ? undefined : false);
  if (symbol !== 'or' && symbol !== 'and') return unknown;
  const left = compileQuickCheck(leftTree, plan);
  const right = compileQuickCheck(rightTree, plan);
  const needsRight = symbol === 'and';
  return (content, node) => {
    const answer = left(content, node);
    return answer === needsRight ? right(content, node) : answer;
  };
}

function negated(quickCheck: QuickCheck): QuickCheck {
  return (content, node) => not(quickCheck(content, node));
}

/** A path is empty if its first name is absent. Only a path of one name is known to exist. */
function existsCheck(path: Tree, plan: Plan): QuickCheck {
  let head = path;
  while (head[0] === 'child' && head[2]) head = head[2];
  const property = propertyOf(head, plan);
  if (!property) return unknown;
  const { key, extrasKey } = property;
  const isOneName = head === path;
  return (content) => {
    const value = content[key];
    if (value !== undefined) return isOneName && value !== null && !Array.isArray(value) ? true : undefined;
    return extrasKey === undefined || content[extrasKey] === undefined ? false : undefined;
  };
}

function hasValueCheck(property: Property | undefined): QuickCheck {
  if (!property?.extrasKey) return unknown;
  const { key } = property;
  return (content) => {
    const value = content[key];
    return value === undefined ? false : typeof value === 'string' && value !== '' ? true : undefined;
  };
}

function prefixCheck(property: Property | undefined, [kind, prefix]: Tree): QuickCheck {
  if (property?.type !== 'string' || kind !== 'value' || typeof prefix !== 'string') return unknown;
  const { key } = property;
  return (content) => {
    const value = content[key];
    return typeof value === 'string' && value !== '' ? value.startsWith(prefix) : undefined;
  };
}

function orderCheck(first: Property | undefined, second: Property | undefined): QuickCheck {
  if (first?.type !== 'dateTime' || second?.type !== 'dateTime') return unknown;
  return (content) => {
    const one = content[first.key];
    const other = content[second.key];
    if (typeof one !== 'string' || typeof other !== 'string') return undefined;
    if (sortAsText(one, other)) return one <= other;
    const areInstants = !instantFault(one) && !instantFault(other);
    return (areInstants && Date.parse(one) < Date.parse(other)) || undefined;
  };
}

/** The property that a bare name stands for, unless it is a choice. */
function propertyOf(tree: Tree, plan: Plan): Property | undefined {
  const field = tree[0] === 'child' && !tree[2] ? plan.field(tree[1]) : undefined;
  return field?.isChoice ? undefined : field?.properties[0];
}
