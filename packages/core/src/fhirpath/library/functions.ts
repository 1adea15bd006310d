import type { UserInvocationTable } from 'fhirpath';
import { momentOf, NONE, truthOf, type Item, type Items } from '../item.js';
import { OPERATIONS } from '../operations/index.js';
import { CONNECTIVES } from '../operations/logic.js';
import { shift } from '../operations/shift.js';
import { typeOperation } from '../operations/types.js';
import { variableReader, type Scope } from '../scope.js';
import { Uncovered } from '../stop.js';
import type { Bridge, Foreign } from './bridge.js';
import { OVERRIDES } from './overrides.js';

type Entry = UserInvocationTable[string];
type Lazy = (input: Foreign) => Foreign;

/** `fhirpath`'s state, which its functions get as `this`. */
interface Context {
  definedVars?: Record<string, Foreign>;
}

/** The functions that `print` writes calls to. */
export function functionsFor(bridge: Bridge, scope: Scope): UserInvocationTable {
  const toForeign = (items: Items): Foreign => items.map((item) => bridge.toForeign(item));

  function toItems(foreign: Foreign): Items | undefined {
    const items = foreign.map((one) => bridge.toItem(one));
    return items.includes(undefined) ? undefined : (items as Item[]);
  }

  function truth(foreign: Foreign): Foreign {
    const value = truthOf(foreign.map((one) => bridge.toItem(one) ?? true));
    return value === undefined ? [] : [value];
  }

  function operate(input: Foreign, signature: string, ...parameters: Foreign[]): Foreign {
    const operation = OPERATIONS.get(signature);
    const operands = [input, ...parameters].map(toItems);
    if ((signature === '+' || signature === '-') && operands[0]?.some(isDate)) {
      const [quantity] = bridge.ask('%a.toQuantity()', parameters[0] ?? []);
      return quantity === undefined ? [] : toForeign(shift(operands[0], signature, String(quantity)));
    }
    if (operation && operands.every((items) => items !== undefined) && !OVERRIDES.get(signature)?.(operands)) {
      try {
        return toForeign(operation(operands[0] ?? NONE, operands[1] ?? NONE, operands[2] ?? NONE, scope));
      } catch (stop) {
        if (!(stop instanceof Uncovered)) throw stop;
      }
    }
    const [name, count] = signature.split('/');
    const call = `%a.${name}(${['%b', '%c'].slice(0, Number(count)).join()})`;
    return bridge.ask(count === undefined ? `%a ${name} %b` : call, input, ...parameters);
  }

  function logic(self: Foreign, symbol: string, left: Lazy, right: Lazy): Foreign {
    const first = truth(left(self));
    const isSettled = first[0] === CONNECTIVES.get(symbol)?.settledBy;
    return bridge.ask(`%a ${symbol} %b`, first, isSettled ? [] : truth(right(self)));
  }

  function type(input: Foreign, operator: 'is' | 'as' | 'ofType', name: string): Foreign {
    const items = toItems(input);
    return items ? toForeign(typeOperation(operator, name)(items)) : bridge.ask(`%a.${operator}(${name})`, input);
  }

  function variable(this: Context, _: Foreign, name: string): Foreign {
    const defined = this.definedVars && Object.hasOwn(this.definedVars, name) ? this.definedVars[name] : undefined;
    return defined ?? toForeign(variableReader(name)(scope));
  }

  return {
    truth_: entry(truth, { 0: [] }),
    operate_: entry(operate, { 1: ['String'], 2: ['String', 'Any'], 3: ['String', 'Any', 'Any'] }),
    logic_: entry(logic, { 3: ['String', 'Expr', 'Expr'] }),
    type_: entry(type, { 2: ['String', 'String'] }),
    variable_: entry(variable, { 1: ['String'] }),
  };
}

function isDate(item: Item): boolean {
  return momentOf(item)?.isTimeOfDay === false;
}

function entry(fn: Entry['fn'], arity: Entry['arity']): Entry {
  return { fn, arity, internalStructures: true };
}
