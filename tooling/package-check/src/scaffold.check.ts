import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { realmNames } from './project.js';
import { attempt, CHECKOUT, evaluate, PNPM, run, write } from './shell.js';
import { wardGuide } from './ward.js';
import { changedFiles, commit, copyOfRepository } from './workspace.js';

const PUBLISHED_GUIDE = join(CHECKOUT, '../shared/reference/openelis/0.1.0/definitions');
const CLI = ['node', 'packages/cli/bin/fhir-realms.js'] as const;

let repository: string;

beforeAll(async () => {
  repository = await copyOfRepository();
  const cache = join(CHECKOUT, '.turbo/cache');
  if (existsSync(cache)) cpSync(cache, join(repository, '.turbo/cache'), { recursive: true });
  await run(repository, [...PNPM, 'install', '--frozen-lockfile', '--prefer-offline']);
  await run(repository, [...PNPM, 'exec', 'turbo', 'run', 'build', '--filter=@fhir-realms/cli']);
});

async function scaffold(name: string, ...flags: string[]): Promise<void> {
  const folder = `packages/realms/${name}`;
  await commit(repository);
  await run(repository, [...PNPM, 'new-realm', name, ...flags]);
  await run(repository, [...PNPM, 'exec', 'vitest', 'run', folder]);

  const outside = (await changedFiles(repository)).filter((file) => !file.startsWith(`${folder}/`));
  expect(outside.filter((file) => !/^\.changeset\/.*\.md$/.test(file))).toEqual(['pnpm-lock.yaml']);
  expect(realmNames(await run(repository, [...CLI, 'realms', '--format', 'json']))).toContain(name);

  write(repository, { 'node_modules/empty.json': { resourceType: 'Patient' } });
  expect(await attempt(repository, [...CLI, 'validate', 'node_modules/empty.json', '--realm', name])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('is required'),
  });
  const imports = `import * as schemas from '@fhir-realms/${name}/zod';`;
  const cache = join(repository, 'node_modules/.cache');
  expect(await evaluate(cache, imports, 'Object.keys(schemas)')).toContainEqual(expect.stringContaining('Patient'));
}

test('installing a checkout builds nothing for a git install', () => {
  expect(existsSync(join(repository, 'dist'))).toBe(false);
});

test('a blank realm', () => scaffold('blank'));

test.each(['5.0.0', '4.3.0', '3.0.2', '1.4.0', '1.0.2'])('a blank realm on FHIR %s', (version) =>
  scaffold(`blank-r${version.replaceAll('.', '')}`, '--fhir-version', version),
);

test('a realm from a package.tgz', async () => scaffold('ward', '--from', await wardGuide()));

test.skipIf(!existsSync(PUBLISHED_GUIDE))('a realm from a published guide, which needs ../shared', () =>
  scaffold('laboratory', '--from', PUBLISHED_GUIDE),
);
