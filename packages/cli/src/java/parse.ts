import { suggest, UsageError } from '@fhir-realms/core';
import type { Given, JavaFlag } from './flag.js';
import { JAVA_FLAGS } from './flags.js';

export interface Parsed {
  given: Given[];
  /** Sources, and the command's own flags with their values, in order. */
  rest: string[];
}

/** One hyphen and a word. `-`, `-o` and `--output` are the commands' own. */
const JAVA_STYLE = /^(-[a-z][\w-]+)(?:=(.*))?$/is;

/** No argument parser has these rules: long names after one hyphen, and a boolean that may or may not follow. */
export function parseJavaArguments(args: readonly string[]): Parsed {
  const { given, rest }: Parsed = { given: [], rest: [] };
  const queue = [...args];
  for (let arg = queue.shift(); arg !== undefined; arg = queue.shift()) {
    if (arg === '--') return { given, rest: [...rest, arg, ...queue] };
    const [, name, attached] = JAVA_STYLE.exec(arg) ?? [];
    if (name === undefined) {
      rest.push(arg);
      continue;
    }
    const flag = findFlag(name) ?? unknown(name);
    if (flag.refusal) throw new UsageError(`${name} is refused: ${flag.refusal}.`);
    if (flag.isOnce && given.some((earlier) => earlier.flag === flag)) {
      throw new UsageError(`${name} may be given only once.`);
    }
    const value = checked(flag, name, attached ?? (isValueOf(flag, queue[0]) ? queue.shift() : undefined));
    if (flag.names[0] === '-source') rest.push(value.startsWith('-') && value !== '-' ? `./${value}` : value);
    else given.push({ flag, name, value });
  }
  return { given, rest };
}

function isValueOf({ takes, isBoolean }: JavaFlag, next: string | undefined): boolean {
  if (next === undefined) return false;
  if (isBoolean) return /^(?:true|false)$/i.test(next);
  return takes !== undefined && !next.startsWith('--') && !findFlag(JAVA_STYLE.exec(next)?.[1] ?? '');
}

function checked({ takes, isBoolean }: JavaFlag, name: string, value: string | undefined): string {
  if (takes !== undefined) {
    if (!value) throw new UsageError(`${name} must be followed by ${takes}.`);
    return value;
  }
  if (value === undefined) return '';
  if (isBoolean && /^(?:true|false)$/i.test(value)) return value.toLowerCase();
  throw new UsageError(`${name} takes ${isBoolean ? 'true or false' : 'no value'}, not "${value}".`);
}

function findFlag(name: string): JavaFlag | undefined {
  const plain = (spelling: string): string => spelling.toLowerCase().replace(/[-_]/g, '');
  return JAVA_FLAGS.find(({ names }) => names.some((known) => plain(known) === plain(name)));
}

function unknown(name: string): never {
  const names = JAVA_FLAGS.flatMap((flag) => (flag.refusal ? [] : flag.names));
  const near = suggest(name, names);
  throw new UsageError(
    `Unknown parameter ${name}. ${near ? `Did you mean ${near}?` : `The parameters are ${names.join(', ')}.`}`,
  );
}
