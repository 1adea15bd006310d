import type { Tree } from '../../model/expression.js';
import { FALSE, fromTruth, NONE, TRUE, truthOf, type Items } from '../item.js';
import { Moment } from '../moment.js';
import { ChildName } from '../operations/children.js';
import { distinct } from '../operations/equality.js';
import { OPERATIONS } from '../operations/index.js';
import { CONNECTIVES, type Connective } from '../operations/logic.js';
import { shift } from '../operations/shift.js';
import { typeOperation } from '../operations/types.js';
import { variableReader } from '../scope.js';
import { Uncovered } from '../stop.js';
import { isTypeName } from '../tree.js';
import { compileExists } from './exists.js';
import { ITERATIONS } from './iterations.js';
import { anchorOf, remembering } from './remember.js';
import type { Step } from './step.js';

/** Always succeeds. A part that is not covered throws `Uncovered` if evaluation ever reaches it. */
export function compile(tree: Tree): Step {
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
      return (self, scope) => apply(input(self, scope));
    }
    case 'operator':
      return compileOperator(tree[1], tree[2], tree[3]);
    case 'call': {
      const [, name, input, ...parameters] = tree;
      return compileCall(`${name}/${parameters.length}`, input, parameters);
    }
    default:
      return uncovered;
  }
}

function constantOf(tree: Tree): Items | undefined {
  if (tree[0] === 'value') return typeof tree[1] === 'boolean' ? fromTruth(tree[1]) : [tree[1]];
  if (tree[0] === 'term') return termOf(tree[1]);
  if (tree[0] !== 'operator' || tree[1] !== '|') return undefined;
  const right = constantOf(tree[3]);
  const left = right && constantOf(tree[2]);
  return left && right && distinct(left.concat(right));
}

function termOf(text: string): Items | undefined {
  if (text === '{}') return NONE;
  if (/^-?\d+(\.\d+)?$/.test(text)) return [Number(text)];
  const moment = text.startsWith('@') && Moment.parse(text.replace(/^@T?/, ''), text.startsWith('@T'));
  return moment ? [moment] : undefined;
}

function compileChild(name: string, inputTree: Tree | undefined): Step {
  if (!inputTree && isTypeName(name)) return compileForm(['type', 'ofType', ['this'], name]);
  const child = new ChildName(name);
  if (!inputTree) return (self) => child.in(self);
  const input = compile(inputTree);
  return (self, scope) => child.inAll(input(self, scope));
}

function compileOperator(symbol: string, left: Tree, right: Tree): Step {
  const connective = CONNECTIVES.get(symbol);
  if (connective) return compileLogic(connective, compile(left), compile(right));
  const quantity = right[0] === 'term' && right[1].includes(' ') ? right[1] : undefined;
  if (quantity === undefined || (symbol !== '+' && symbol !== '-')) return compileOperation(symbol, left, [right]);
  const input = compile(left);
  return (self, scope) => shift(input(self, scope), symbol, quantity);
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
  const [first = none, second = none, third = none] = parameters.map(compile);
  return iteration(compile(input), first, second, third);
}

function compileOperation(signature: string, inputTree: Tree, parameters: Tree[]): Step {
  const operation = OPERATIONS.get(signature);
  if (!operation) return uncovered;
  const input = compile(inputTree);
  const constant = parameters[0] ? constantOf(parameters[0]) : NONE;
  if (constant && parameters.length < 2) return (self, scope) => operation(input(self, scope), constant, NONE, scope);
  const [first = none, second = none] = parameters.map(compile);
  return (self, scope) => operation(input(self, scope), first(self, scope), second(self, scope), scope);
}

function none(): Items {
  return NONE;
}

function uncovered(): never {
  throw new Uncovered();
}
