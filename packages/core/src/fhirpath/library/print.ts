import type { Tree } from '../../model/expression.js';
import { OPERATIONS } from '../operations/index.js';
import { CONNECTIVES } from '../operations/logic.js';
import { Undecided } from '../stop.js';
import { isTypeName } from '../tree.js';
import { isOverridden } from './overrides.js';

const WITH_CRITERION = new Set(['where', 'all', 'exists', 'iif']);
const OTHER_SIGNATURES = new Set(['where/1', 'select/1', 'all/1', 'exists/1', 'iif/2', 'iif/3']);

/** The text for `fhirpath`. It lets functions be replaced but not operators, so some of those become calls. */
export function print(tree: Tree): string {
  switch (tree[0]) {
    case 'this':
      return '$this';
    case 'value':
      return typeof tree[1] === 'string' ? quote(tree[1]) : `(${tree[1]})`;
    case 'term':
      return `(${tree[1]})`;
    case 'variable':
      return `variable_(${quote(tree[1])})`;
    case 'child':
      return printChild(tree[1], tree[2]);
    case 'type':
      return `${print(tree[2])}.type_('${tree[1]}', '${tree[3]}')`;
    case 'operator':
      return printOperator(tree[1], print(tree[2]), print(tree[3]));
    case 'call': {
      const [, name, input, ...parameters] = tree;
      return `${print(input)}.${printCall(name, parameters.map(print))}`;
    }
  }
}

function printChild(name: string, input: Tree | undefined): string {
  if (!input && isTypeName(name)) return print(['type', 'ofType', ['this'], name]);
  const parent = print(input ?? ['this']);
  // In `fhirpath` a primitive has no child of that name.
  if (name === 'value') return `${parent}.select(iif(hasValue(), getValue(), $this.value))`;
  return `${parent}.${quote(name, '`')}`;
}

function printOperator(symbol: string, left: string, right: string): string {
  if (CONNECTIVES.has(symbol)) return `logic_('${symbol}', ${left}, ${right})`;
  if (isOverridden(symbol)) return `${left}.operate_('${symbol}', ${right})`;
  return symbol === '[]' ? `${left}[${right}]` : `(${left} ${symbol} ${right})`;
}

function printCall(name: string, parameters: string[]): string {
  const signature = `${name}/${parameters.length}`;
  if (isOverridden(signature)) return `operate_(${[quote(signature), ...parameters].join(', ')})`;
  // Given the wrong number of parameters, `fhirpath` writes to the console and goes on.
  const known = [...OPERATIONS.keys(), ...OTHER_SIGNATURES].filter((other) => other.startsWith(`${name}/`));
  if (known.length > 0 && !known.includes(signature)) {
    throw new Undecided('evaluation', `${name}() does not take ${parameters.length} parameters`);
  }
  // Its `where` takes any element for true, even a boolean that is false.
  const printed = parameters.map((text, index) =>
    index === 0 && WITH_CRITERION.has(name) ? `${text}.truth_()` : text,
  );
  return `${quote(name, '`')}(${printed.join(', ')})`;
}

function quote(text: string, mark = "'"): string {
  return mark + text.replace(/[\\'`]/g, '\\$&') + mark;
}
