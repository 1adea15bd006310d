// What has been released stays. `-u` adds what is new to the lists in released/, and never takes anything out.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { listRuleIds } from '@fhir-realms/core';
import { listServerRuleIds, ROUTES } from '@fhir-realms/server';
import { expect, test } from 'vitest';
import { listExports } from './exports.js';
import { COMMAND, RELEASES } from './releases.js';
import { CHECKOUT, readJson, readText, run } from './shell.js';
import { publishedPackages } from './workspace.js';

const LISTS = join(import.meta.dirname, '../released');

const exports = listExports(CHECKOUT, publishedPackages());

/** What the sample of a release lists. */
type Surface = Record<'exports' | 'flags' | 'rules', Record<string, string[]>>;

function listed(list: string): string[] {
  const file = join(LISTS, `${list}.txt`);
  return existsSync(file) ? readText(file).split('\n').filter(Boolean) : [];
}

async function holdTo(list: string, offered: readonly string[]): Promise<void> {
  const now = new Set(offered);
  expect(
    listed(list).filter((line) => !now.has(line)),
    'released, and now gone',
  ).toEqual([]);
  await expect(`${[...now].sort().join('\n')}\n`).toMatchFileSnapshot(join(LISTS, `${list}.txt`));
}

/** Each flag, and each value that it takes from a list. */
function flagsIn(help: string): string[] {
  return help
    .split(/\n(?= {2}-)/)
    .slice(1)
    .flatMap((option) => {
      const flags: string[] = /^ {2}(?:-\w, )?--[\w-]+/.exec(option)?.[0].trim().split(', ') ?? [];
      const choices = /\(choices:([^)]*)/.exec(option)?.[1]?.match(/"[^"]+"/g) ?? [];
      return [...flags, ...choices.map((choice) => `${flags.at(-1)} ${choice}`)];
    });
}

/** The keys of a JSON Schema, and the values of each enum. */
function keysIn(schema: unknown, path: string): string[] {
  if (typeof schema !== 'object' || schema === null) return [];
  const { properties = {}, definitions = {}, items, enum: values = [] } = schema as Record<string, object | undefined>;
  return [
    ...[...Object.entries(definitions), ...Object.entries(properties)].flatMap(([key, part]) => [
      path + key,
      ...keysIn(part, `${path}${key}.`),
    ]),
    ...keysIn(items, path),
    ...Object.values(values).map((value) => `${path.slice(0, -1)} "${value}"`),
  ];
}

test.each(publishedPackages())('$name keeps its exports', async (one) => {
  const lines = exports.filter((line) => line.split(/[/ ]/, 2).join('/') === one.name);
  await holdTo(`exports/${one.name.split('/')[1]}`, lines);
});

test('the commands keep their flags', async () => {
  const help = (...command: string[]): Promise<string> => run(CHECKOUT, [...COMMAND, ...command, '--help']);
  const commands = (await help()).split('Commands:')[1]?.match(/(?<=^ {2})[a-z-]+(?= \[options\])/gm) ?? [];
  const lines = await Promise.all(
    commands.map(async (name) => flagsIn(await help(name)).map((flag) => `${name} ${flag}`)),
  );
  await holdTo('commands', lines.flat());
});

test('the Java form keeps its parameters', async () => {
  const table = join(CHECKOUT, 'packages/cli/src/java/flags.ts');
  const { JAVA_FLAGS } = (await import(table)) as { JAVA_FLAGS: { names: string[]; refusal?: string }[] };
  await holdTo(
    'java-parameters',
    JAVA_FLAGS.flatMap(({ names, refusal }) => (refusal ? [] : names)),
  );
});

test('the configuration keeps its keys', () =>
  holdTo('configuration', keysIn(readJson(CHECKOUT, 'packages/cli/config.schema.json'), '')));

test('the server keeps its routes', () =>
  holdTo(
    'routes',
    Object.values(ROUTES).flatMap(({ methods, path }) => methods.map((method) => `${method} ${path}`)),
  ));

test('the rule ids stay', () => holdTo('rules', [...listRuleIds(), ...listServerRuleIds()]));

test('no package has left', () => {
  const names = publishedPackages().map(({ name }) => `${name.split('/')[1]}.txt`);
  expect(readdirSync(join(LISTS, 'exports')).filter((file) => !names.includes(file))).toEqual([]);
});

test.for(RELEASES)('the lists hold all that %s offered', (release) => {
  const surface = readJson<Surface>(release, 'surface.json');
  const prefixed = (lists: Record<string, string[]>): string[] =>
    Object.entries(lists).flatMap(([owner, names]) => names.map((name) => `${owner} ${name}`));
  const known = new Set([...exports, ...listed('commands'), ...listed('rules')]);
  const offered = [...prefixed(surface.exports), ...prefixed(surface.flags), ...Object.values(surface.rules).flat()];
  expect(offered.filter((line) => !known.has(line))).toEqual([]);
});
