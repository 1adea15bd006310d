// The invariants that run most often, on every Reference, Period and resource, are nearly always settled by one or two
// of the value's own properties. A glance reads just those, and builds nothing.
import type { Tree } from '../../model/expression.js';
import type { JsonObject } from '../../model/json.js';
import type { Property } from '../../plan/field.js';
import type { Node } from '../../plan/node.js';
import type { Plan } from '../../plan/plan.js';
import { instantFault } from '../../plan/primitives/dates.js';
import { not } from '../../terminology/answer.js';
import { sortAsText } from '../moment.js';

/** What evaluation would answer, or undefined where it takes evaluation to know. */
export type Glance = (content: JsonObject, node: Node) => boolean | undefined;

const unknown: Glance = () => undefined;

export function compileGlance(tree: Tree, plan: Plan): Glance {
  if (tree[0] === 'operator') return operatorGlance(tree[1], tree[2], tree[3], plan);
  if (tree[0] !== 'call') return unknown;
  const [, name, input, parameter] = tree;
  if (parameter) return name === 'startsWith' ? prefixGlance(propertyOf(input, plan), parameter) : unknown;
  if (name === 'not') return negated(compileGlance(input, plan));
  if (name === 'exists') return existsGlance(input, plan);
  if (name === 'empty') return negated(existsGlance(input, plan));
  return name === 'hasValue' ? hasValueGlance(propertyOf(input, plan)) : unknown;
}

function operatorGlance(symbol: string, leftTree: Tree, rightTree: Tree, plan: Plan): Glance {
  if (symbol === '<=') return orderGlance(propertyOf(leftTree, plan), propertyOf(rightTree, plan));
  const asksIfContained = leftTree[0] === 'variable' && leftTree[1] === 'rootResource' && rightTree[0] === 'this';
  if (symbol === '!=' && asksIfContained) return (_, node) => (node.parent ? undefined : false);
  if (symbol !== 'or' && symbol !== 'and') return unknown;
  const left = compileGlance(leftTree, plan);
  const right = compileGlance(rightTree, plan);
  const needsRight = symbol === 'and';
  return (content, node) => {
    const answer = left(content, node);
    return answer === needsRight ? right(content, node) : answer;
  };
}

function negated(glance: Glance): Glance {
  return (content, node) => not(glance(content, node));
}

/** A path is empty if its first name is absent. Only a path of one name is known to exist. */
function existsGlance(path: Tree, plan: Plan): Glance {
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

function hasValueGlance(property: Property | undefined): Glance {
  if (!property?.extrasKey) return unknown;
  const { key } = property;
  return (content) => {
    const value = content[key];
    return value === undefined ? false : typeof value === 'string' && value !== '' ? true : undefined;
  };
}

function prefixGlance(property: Property | undefined, [kind, prefix]: Tree): Glance {
  if (property?.type !== 'string' || kind !== 'value' || typeof prefix !== 'string') return unknown;
  const { key } = property;
  return (content) => {
    const value = content[key];
    return typeof value === 'string' && value !== '' ? value.startsWith(prefix) : undefined;
  };
}

function orderGlance(first: Property | undefined, second: Property | undefined): Glance {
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
