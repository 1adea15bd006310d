import type { Tree } from '../../model/expression.js';
import type { Numbers } from '../host.js';
import { FALSE, fromItem, fromTruth, isInteger, Long, NONE, TRUE, truthOf, type Items, type Value } from '../item.js';
import { Moment } from '../moment.js';
import { ChildName } from '../operations/children.js';
import { distinct } from '../operations/equality.js';
import { OPERATIONS } from '../operations/index.js';
import { CONNECTIVES, type Connective } from '../operations/logic.js';
import { typeOperation } from '../operations/types.js';
import { decimalFrom, Quantity } from '../quantity.js';
import { variableReader } from '../scope.js';
import { Undecided } from '../stop.js';
import { isTypeName } from '../tree.js';
import { compileExists } from './exists.js';
import { ITERATIONS } from './iterations.js';
import { anchorOf, remembering } from './remember.js';
import { SPECIAL_FORMS } from './special-forms.js';
import type { Step } from './step.js';

/**
 * An expression, an operand or a parameter: the variables that its path defines end with it. Always succeeds. A part
 * that has no meaning throws `Undecided` if evaluation ever reaches it.
 */
export function compileWhole(tree: Tree): Step {
  const step = compile(tree);
  if (!definesVariable(tree)) return step;
  return (self, scope) => {
    const { variables } = scope;
    try {
      return step(self, scope);
    } finally {
      scope.variables = variables;
    }
  };
}

function definesVariable(tree: Tree): boolean {
  if (tree[0] === 'call' && tree[1] === 'defineVariable') return true;
  return tree[2] !== undefined && definesVariable(tree[2]);
}

function compile(tree: Tree): Step {
  const constant = constantOf(tree);
  if (constant) return () => constant;
  const step = compileForm(tree);
  const anchor = tree[0] === 'variable' ? undefined : anchorOf(tree);
  return anchor ? remembering(tree, anchor, step) : step;
}

function compileForm(tree: Tree): Step {
  switch (tree[0]) {
    case 'this':
      return (self) => (self === undefined ? NONE : [self]);
    case 'variable': {
      const read = variableReader(tree[1]);
      return (_, scope) => read(scope);
    }
    case 'child':
      return compileChild(tree[1], tree[2]);
    case 'type': {
      const input = compile(tree[2]);
      const apply = typeOperation(tree[1], tree[3]);
      return (self, scope) => apply(input(self, scope), scope.host.registry);
    }
    case 'operator':
      return compileOperator(tree[1], tree[2], tree[3]);
    case 'call': {
      const [, name, input, ...parameters] = tree;
      const special = SPECIAL_FORMS.get(name)?.(input, parameters, { path: compile, whole: compileWhole });
      return special ?? compileCall(`${name}/${parameters.length}`, input, parameters);
    }
    default:
      if (tree[1] === '$index') return (_, scope) => fromItem(scope.index);
      return tree[1] === '$total' ? (_, scope) => scope.total ?? NONE : undecided(`${tree[1]} is not a valid value`);
  }
}

const NO_NODES: Numbers = { numberText: String };

function constantOf(tree: Tree): Items | undefined {
  if (tree[0] === 'value') return typeof tree[1] === 'boolean' ? fromTruth(tree[1]) : [tree[1]];
  if (tree[0] === 'term') {
    const literal = literalOf(tree[1]);
    return literal !== undefined ? [literal] : tree[1] === '{}' ? NONE : undefined;
  }
  if (tree[0] !== 'operator' || tree[1] !== '|') return undefined;
  const right = constantOf(tree[3]);
  const left = right && constantOf(tree[2]);
  // Quantities are compared by a library, which may never be needed.
  const items = left && right && left.concat(right);
  return items?.every((item) => !(item instanceof Quantity)) ? distinct(items, NO_NODES) : undefined;
}

function literalOf(text: string): Value | undefined {
  if (text.startsWith('@T')) return Moment.parse(text.slice(2), 'Time');
  if (text.startsWith('@')) return Moment.parse(text.slice(1));
  if (text.includes(' ')) return Quantity.parse(text);
  if (!/^-?\d/.test(text)) return undefined;
  const number = decimalFrom(text.replace('L', ''));
  return text.includes('.') ? number : isInteger(Number(text)) ? Number(text) : new Long(number.text);
}

function compileChild(name: string, inputTree: Tree | undefined): Step {
  if (!inputTree && isTypeName(name)) return compileForm(['type', 'ofType', ['this'], name]);
  const child = new ChildName(name);
  if (!inputTree) return (self, scope) => child.in(self, scope.host);
  const input = compile(inputTree);
  return (self, scope) => child.inAll(input(self, scope), scope.host);
}

function compileOperator(symbol: string, left: Tree, right: Tree): Step {
  const connective = CONNECTIVES.get(symbol);
  if (connective) return compileLogic(connective, compileWhole(left), compileWhole(right));
  return compileOperation(symbol, left, [right]);
}

function compileLogic({ settledBy, settledAs, combine }: Connective, left: Step, right: Step): Step {
  const settled = fromTruth(settledAs);
  return (self, scope) => {
    const truth = truthOf(left(self, scope));
    return truth === settledBy ? settled : fromTruth(combine(truth, truthOf(right(self, scope))));
  };
}

function compileCall(signature: string, input: Tree, parameters: Tree[]): Step {
  if (signature === 'exists/0') return compileExists(input, TRUE, FALSE, compile);
  if (signature === 'empty/0') return compileExists(input, FALSE, TRUE, compile);
  const iteration = ITERATIONS.get(signature);
  if (!iteration) return compileOperation(signature, input, parameters);
  const [first = none, second = none, third = none] = parameters.map(compileWhole);
  return iteration(compile(input), first, second, third);
}

function compileOperation(signature: string, inputTree: Tree, parameters: Tree[]): Step {
  const operation = OPERATIONS.get(signature);
  if (!operation) return undecided(whyUnknown(signature));
  const isOperator = !/\/\d+$/.test(signature) && signature !== '[]';
  const input = isOperator ? compileWhole(inputTree) : compile(inputTree);
  const constant = parameters[0] ? constantOf(parameters[0]) : NONE;
  if (constant && parameters.length < 2) return (self, scope) => operation(input(self, scope), constant, NONE, scope);
  const [first = none, second = none] = parameters.map(compileWhole);
  return (self, scope) => operation(input(self, scope), first(self, scope), second(self, scope), scope);
}

function none(): Items {
  return NONE;
}

function whyUnknown(signature: string): string {
  const [name, count] = signature.split('/');
  const isNameKnown = [...OPERATIONS.keys(), ...ITERATIONS.keys()].some((known) => known.startsWith(`${name}/`));
  return isNameKnown ? `${name}() does not take ${count} parameters` : `${name}() is not a function that is supported`;
}

function undecided(reason: string): Step {
  return () => {
    throw new Undecided('evaluation', reason);
  };
}
