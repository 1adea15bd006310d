import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { attempt, CHECKOUT, newFolder, PNPM, readJson, run, type Command, type Outcome } from './shell.js';
import { publishedPackages } from './workspace.js';

export const MANAGERS = { npm: ['npm'], pnpm: PNPM } satisfies Record<string, Command>;

/** A valid OpenELIS Patient, and one with a wrong gender. */
export const GOOD = readJson<object>(CHECKOUT, 'samples/good-patient.json');
export const BAD = { ...GOOD, gender: 'F' };

/** The tarball of each published package, by name. They are built and packed once in a run. */
export async function tarballs(): Promise<Record<string, string>> {
  const folder = join(inject('scratch'), 'packed');
  if (!existsSync(folder)) {
    await run(CHECKOUT, [...PNPM, 'run', 'build', '--filter={./packages/**}']);
    await run(CHECKOUT, [...PNPM, '--recursive', '--filter={packages/**}', 'pack', '--pack-destination', folder]);
  }
  const files = publishedPackages().map(({ name, version }) => [
    name,
    join(folder, `${name.slice(1).replace('/', '-')}-${version}.tgz`),
  ]);
  return Object.fromEntries(files);
}

/** A user's project with these packages installed. The tarballs stand in for the registry, for their dependencies too. */
export async function projectWith(
  names: readonly string[],
  manager: keyof typeof MANAGERS = 'npm',
  others: Record<string, string> = {},
): Promise<string> {
  const overrides = Object.fromEntries(Object.entries(await tarballs()).map(([name, file]) => [name, `file:${file}`]));
  const dependencies = { ...Object.fromEntries(names.map((name) => [name, overrides[name]])), ...others };
  const project = newFolder({
    'package.json': { private: true, type: 'module', dependencies, overrides, pnpm: { overrides } },
    'good.json': GOOD,
    'bad.json': BAD,
  });
  await run(project, [...MANAGERS[manager], 'install', '--prefer-offline']);
  return project;
}

/** Runs the command that a project has installed. */
export function fhirRealms(project: string, args: string, env?: NodeJS.ProcessEnv): Promise<Outcome> {
  return attempt(project, [join(project, 'node_modules/.bin/fhir-realms'), ...args.split(' ')], env);
}

/** The exit code of `validate`, and `rule path` for each error. */
export async function verdict(
  project: string,
  args: string,
  env?: NodeJS.ProcessEnv,
): Promise<(string | number | null)[]> {
  const { status, stdout, stderr } = await fhirRealms(project, `validate ${args} --format json`, env);
  if (status === 2) return [status, stderr];
  const results = JSON.parse(stdout) as { issues: Record<string, string>[] }[];
  const errors = results.flatMap(({ issues }) => issues).filter(({ severity }) => severity === 'error');
  return [status, ...errors.map(({ rule, path }) => `${rule} ${path}`)];
}

export function realmNames(listing: string): string[] {
  return (JSON.parse(listing) as { name: string }[]).map(({ name }) => name);
}

/** Type-checks files of a project strictly, declarations of libraries included, and gives the errors. */
export async function compile(project: string, files: readonly string[], ...flags: string[]): Promise<string> {
  const tsc = join(CHECKOUT, 'node_modules/typescript/bin/tsc');
  const strictly = ['--strict', '--skipLibCheck', 'false', '--target', 'es2023', '--module', 'nodenext'];
  const { status, stdout, stderr } = await attempt(project, ['node', tsc, ...strictly, ...flags, ...files]);
  return status === 0 ? '' : `Exit ${status}: ${stdout}${stderr}`;
}
