import { loadFhirpath } from '#libraries';
import type { Expression, Tree } from '../model/expression.js';

/** A node of `fhirpath`'s syntax tree. */
interface Syntax {
  type: string;
  text?: string;
  delimitedText?: string;
  value?: string;
  unit?: string;
  direction?: string;
  children?: Syntax[];
}

/** Never throws: an expression that does not parse carries the reason. */
export function parseExpression(text: string): Expression {
  try {
    const syntax = loadFhirpath().parse(withDivQuoted(text)) as Syntax;
    const unknownEscape = findUnknownEscape(syntax);
    return { text, tree: toTree(syntax), ...(unknownEscape && { unknownEscape }) };
  } catch (error) {
    return { text, syntaxError: (error instanceof Error ? error.message : String(error)).split('\n')[0] ?? '' };
  }
}

/** `div` is an operator, but guides have published `text.div`, and HL7's engine takes it for a name. */
function withDivQuoted(text: string): string {
  return text.replace(/'(?:[^'\\]|\\[^])*'?|`[^`]*`?|\.div\b/g, (token) => (token === '.div' ? '.`div`' : token));
}

function toTree(syntax: Syntax): Tree {
  const text = syntax.text ?? '';
  switch (syntax.type) {
    case 'EntireExpression':
    case 'TermExpression':
    case 'ParenthesizedTerm':
    case 'LiteralTerm':
      return toTree(part(syntax, 0));
    case 'InvocationTerm':
      return toInvocation(part(syntax, 0));
    case 'InvocationExpression':
      return toInvocation(part(syntax, 1), toTree(part(syntax, 0)));
    case 'ExternalConstantTerm':
      return ['variable', unquote(syntax.delimitedText ?? text)];
    case 'StringLiteral':
      return ['value', unquote(text)];
    case 'BooleanLiteral':
      return ['value', text === 'true'];
    case 'NumberLiteral':
      return /^\d{1,9}$/.test(text) ? ['value', Number(text)] : ['term', text];
    case 'NullLiteral':
      return ['term', '{}'];
    case 'QuantityLiteral':
      return ['term', `${syntax.value} ${syntax.unit}`];
    case 'DateLiteral':
    case 'DateTimeLiteral':
    case 'TimeLiteral':
    case 'LongNumberLiteral':
      return ['term', text];
    case 'PolarityExpression':
      return toSigned(text, toTree(part(syntax, 0)));
    case 'SortDirectionArgument':
      return toSigned(syntax.direction === 'desc' ? '-' : '+', toTree(part(syntax, 0)));
    case 'InstanceSelectorTerm':
      return toInstance(part(syntax, 0));
    case 'TypeExpression':
      return toTypeOperator(text, toTree(part(syntax, 0)), typeName(part(syntax, 1)));
    case 'IndexerExpression':
      return ['operator', '[]', toTree(part(syntax, 0)), toTree(part(syntax, 1))];
    default:
      if (!text || !syntax.type.endsWith('Expression')) throw new Error(`${syntax.type} is not supported`);
      return ['operator', text, toTree(part(syntax, 0)), toTree(part(syntax, 1))];
  }
}

/** HL7's engine ignores the case of the operator's type, so US Core's `$this is DateTime` holds of a dateTime. */
function toTypeOperator(operator: string, input: Tree, type: string): Tree {
  if (operator !== 'is') return ['type', 'as', input, type];
  const test: Tree = ['type', 'is', input, type];
  if (!/^(?:Boolean|String|Integer|Decimal|Date|DateTime|Time)$/.test(type)) return test;
  return ['operator', 'or', test, ['type', 'is', input, type.charAt(0).toLowerCase() + type.slice(1)]];
}

function toInvocation(syntax: Syntax, input?: Tree): Tree {
  const name = unquote(syntax.text ?? '');
  if (syntax.type === 'MemberInvocation') return input ? ['child', name, input] : ['child', name];
  if (syntax.type === 'FunctionInvocation') return toCall(name, input ?? ['this'], part(syntax, 0).children ?? []);
  if (syntax.type === 'ThisInvocation') return input ?? ['this'];
  const term: Tree = ['term', syntax.type === 'IndexInvocation' ? '$index' : '$total'];
  return input ? ['call', 'select', input, term] : term;
}

function toCall(name: string, input: Tree, parts: Syntax[]): Tree {
  const parameters = parts.flatMap((one) =>
    one.type === 'Identifier' ? [] : one.type === 'ParamList' ? (one.children ?? []) : one,
  );
  // Validation keeps no trace, and `trace` returns its input.
  if (name === 'trace') return input;
  if ((name === 'is' || name === 'as' || name === 'ofType') && parameters.length === 1 && parameters[0]) {
    return ['type', name, input, typeName(parameters[0])];
  }
  return ['call', name, input, ...parameters.map(toTree)];
}

function toSigned(sign: string, operand: Tree): Tree {
  if (sign === '+') return operand;
  if (operand[0] === 'value' && typeof operand[1] === 'number') return ['value', 0 - operand[1]];
  if (operand[0] === 'term' && /^\d/.test(operand[1])) return ['term', `-${operand[1]}`];
  return ['call', '-', operand];
}

function toInstance({ text = '', children = [] }: Syntax): Tree {
  const elements = children
    .filter(({ type }) => type === 'InstanceElementSelector')
    .flatMap((element): Tree[] => [['value', unquote(part(element, 0).text ?? '')], toTree(part(element, 1))]);
  return ['call', '{}', ['value', text], ...elements];
}

function typeName(syntax: Syntax): string {
  const name = (syntax.text ?? '').replaceAll('`', '');
  if (!/^\w+(\.\w+)?$/.test(name)) throw new Error(`${name} is not the name of a type`);
  return name;
}

function part(syntax: Syntax, index: number): Syntax {
  const child = syntax.children?.[index];
  if (!child) throw new Error(`${syntax.type} is not supported`);
  return child;
}

const ESCAPES: Readonly<Record<string, string>> = { f: '\f', n: '\n', r: '\r', t: '\t' };

/** https://hl7.org/fhirpath/N1/#string */
function unquote(text: string): string {
  if (!/^['`]/.test(text)) return text;
  return text
    .slice(1, -1)
    .replace(/\\(u[0-9a-fA-F]{4}|[^])/g, (_, escaped: string) =>
      escaped.length > 1 ? String.fromCharCode(parseInt(escaped.slice(1), 16)) : (ESCAPES[escaped] ?? escaped),
    );
}

function findUnknownEscape(syntax: Syntax): string | undefined {
  if (syntax.type !== 'StringLiteral') return syntax.children?.map(findUnknownEscape).find(Boolean);
  return syntax.text?.match(/\\[^]/g)?.find((escape) => !/\\['"`\\/fnrtu]/.test(escape));
}
