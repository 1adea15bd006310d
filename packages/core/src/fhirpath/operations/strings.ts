import { fromJavaRegex, type JavaRegex } from '../../model/java-regex.js';
import { fromTruth, FALSE, isComplex, isText, NONE, singleOf, valueOf, type Items } from '../item.js';
import type { Scope } from '../scope.js';
import { Failure, Undecided } from '../stop.js';
import { codecOf, ENCODINGS, ESCAPES } from './codecs.js';
import { integerOf } from './collections.js';
import type { Operation, Operations } from './operation.js';

const substring: Operation = (input, startItems, lengthItems) => {
  const text = textOf(input);
  if (text === undefined || startItems.length === 0) return NONE;
  const start = integerOf(startItems);
  const end = lengthItems.length > 0 ? start + integerOf(lengthItems) : text.length;
  return start < 0 || start >= text.length || end <= start ? NONE : [text.slice(start, end)];
};

const join: Operation = (input, separator) => [
  input.flatMap((item) => valueOf(item) ?? []).join(textOf(separator) ?? ''),
];

// HL7's engine never fails on an input of several strings, but each of its functions has its own way with them.
export const stringOperations: Operations = {
  'startsWith/1': (input, part) => test(input.length > 1 ? input.slice(0, 1) : input, part, startsWith),
  'endsWith/1': (input, part) => (input.length > 1 ? FALSE : test(input, part, endsWith)),
  'contains/1': (input, part) => test(input, part, contains),
  'matches/1': matching(false),
  'matches/2': matching(false),
  'matchesFull/1': matching(true),
  'matchesFull/2': matching(true),
  'substring/1': substring,
  'substring/2': substring,
  'length/0': mapping((text) => text.length),
  'upper/0': mapping((text) => text.toUpperCase()),
  'lower/0': mapping((text) => text.toLowerCase()),
  'trim/0': mapping((text) => text.trim()),
  'indexOf/1': mapping((text, part) => (part === undefined ? undefined : text.indexOf(part))),
  'lastIndexOf/1': mapping((text, part) => (part === undefined ? undefined : text.lastIndexOf(part))),
  'toChars/0': (input) => [...(textOf(input) ?? '')],
  'split/1': (input, separators) => {
    const separator = textOf(separators);
    return (separator !== undefined && textOf(input)?.split(separator)) || NONE;
  },
  'encode/1': mapping((text, format) => codecOf(ENCODINGS, format)?.write(text)),
  'decode/1': mapping((text, format) => codecOf(ENCODINGS, format)?.read(text)),
  'escape/1': mapping((text, format) => codecOf(ESCAPES, format)?.write(text)),
  'unescape/1': mapping((text, format) => codecOf(ESCAPES, format)?.read(text)),
  'replace/2': mapping((text, part, substitute) =>
    part === undefined || substitute === undefined ? undefined : text.replaceAll(part, () => substitute),
  ),
  'replaceMatches/2': mapping((text, pattern, substitute, scope) => {
    if (pattern === undefined || substitute === undefined) return undefined;
    return pattern ? (regexOf(pattern, '', false, scope)?.replace(text, substitute) ?? giveUp(pattern)) : text;
  }),
  'join/0': join,
  'join/1': join,
  '&': (left, right) => [joinable(left) + joinable(right)],
};

export function textOf(items: Items): string | undefined {
  const item = items[0];
  return items.length === 1 && isText(item) ? (valueOf(item) as string | undefined) : undefined;
}

function startsWith(text: string, part: string): boolean {
  return text.startsWith(part);
}

function endsWith(text: string, part: string): boolean {
  return text.endsWith(part);
}

function contains(text: string, part: string): boolean {
  return text.includes(part);
}

/** False for a string that has only extensions. */
function test(input: Items, parameter: Items, accepts: (text: string, parameter: string) => boolean): Items {
  const item = input[0];
  // One type of a choice may be text where another is not. Any other complex element is a fault of the expression.
  if (isComplex(item) && item.property?.field.isChoice === false && item.plan.kind !== 'resource') throw new Failure();
  const part = textOf(parameter);
  if (input.length !== 1 || !isText(item) || part === undefined) return NONE;
  const text = valueOf(item) as string | undefined;
  return fromTruth(text !== undefined && accepts(text, part));
}

function matching(isWhole: boolean): Operation {
  return (input, patterns, flagItems, scope) => {
    if (input.length > 1) return FALSE;
    const flags = `s${textOf(flagItems) ?? ''}`;
    if (!/^s[im]*$/.test(flags)) throw new Failure();
    return test(
      input,
      patterns,
      (text, pattern) => regexOf(pattern, flags.replace('i', 'iu'), isWhole, scope)?.test(text) ?? giveUp(pattern),
    );
  };
}

type Optional = string | undefined;

function mapping(
  map: (text: string, first: Optional, second: Optional, scope: Scope) => string | number | undefined,
): Operation {
  return (input, first, second, scope) => {
    const text = textOf(input);
    const result = text === undefined ? undefined : map(text, textOf(first), textOf(second), scope);
    return result === undefined ? NONE : [result];
  };
}

function joinable(items: Items): string {
  const item = singleOf(items);
  if (item !== undefined && !isText(item)) throw new Failure();
  return textOf(items) ?? '';
}

/** A pattern can come from the instance, so the number kept is bounded. */
const MAX_REGEXES = 1000;

class Regexes {
  readonly byPattern = new Map<string, { regex: JavaRegex | undefined; flags: string; isWhole: boolean }>();
}

function regexOf(pattern: string, flags: string, isWhole: boolean, { host }: Scope): JavaRegex | undefined {
  const { byPattern } = host.registry.service(Regexes);
  let known = byPattern.get(pattern);
  if (known?.flags !== flags || known.isWhole !== isWhole) {
    if (byPattern.size >= MAX_REGEXES) byPattern.clear();
    byPattern.set(pattern, (known = { regex: fromJavaRegex(pattern, flags, isWhole), flags, isWhole }));
  }
  return known.regex;
}

function giveUp(pattern: string): never {
  throw new Undecided('evaluation', `the regular expression ${pattern} is broken, unsupported or too slow`);
}
