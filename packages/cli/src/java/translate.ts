import { UsageError } from '@fhir-realms/core';
import { isEarlierReport } from './earlier-report.js';
import type { CommandName, Context, Given } from './flag.js';
import { parseJavaArguments } from './parse.js';

export interface Translation {
  /** A command of this program, and its arguments. */
  args: string[];
  /** Each is said once. */
  notes: string[];
  isDebug: boolean;
}

/** Puts the parameters of HL7's validator as one of this program's own commands. */
export function translate(javaArgs: readonly string[]): Translation {
  if (javaArgs.some((arg) => /^-(?:help|\?)$/.test(arg))) return { args: ['--help'], notes: [], isDebug: false };
  const { given, rest } = parseJavaArguments(javaArgs);
  const notes = new Set<string>();
  const context: Context = {
    command: commandOf(given),
    valuesOf: (name) => given.flatMap(({ flag, value }) => (flag.names[0] === name ? value : [])),
    note: (text) => notes.add(text),
  };
  const flags = new Set(given.flatMap((one) => translateFlag(one, context)));
  // A space keeps an expression that starts with a minus sign from being read as a flag.
  const expression = context.valuesOf('-fhirpath').map((text) => text.replace(/^-/, ' -'));
  const sources = context.command === 'validate' ? withoutOwnReport(rest, context) : rest;
  return {
    args: [context.command, ...expression, ...flags, ...sources],
    notes: [...notes],
    isDebug: context.valuesOf('-debug').length > 0,
  };
}

function commandOf(given: readonly Given[]): CommandName {
  const [command = 'validate', other] = new Set(given.flatMap(({ flag }) => flag.command ?? []));
  if (other) throw new UsageError(`-${command} and -${other} cannot be combined. Run one after the other.`);
  return command;
}

function translateFlag(given: Given, context: Context): string[] {
  const { names, whyIgnored, affects, translate } = given.flag;
  if (whyIgnored) context.note(`${names[0]} has no effect: ${whyIgnored}.`);
  else if (affects && !affects.includes(context.command)) {
    context.note(`${names[0]} has no effect with -${context.command}.`);
  } else if (translate) return translate(given, context);
  return [];
}

/** On a second run, the shell may expand a pattern to the report of the first. */
function withoutOwnReport(sources: readonly string[], { valuesOf }: Context): readonly string[] {
  const [output] = valuesOf('-output');
  const others = sources.filter((source) => output === undefined || !isEarlierReport(source, output));
  return others.length > 0 ? others : sources;
}
