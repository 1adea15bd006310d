import { readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT, run, write } from './shell.js';
import { changedFiles, commit, copyOfRepository, publishedPackages } from './workspace.js';

/** Runs `changeset version` on this changeset alone, and gives the folders that it changed and the packages that it bumped. */
async function release(name: string, bump: string): Promise<{ folders: string[]; bumped: string[] }> {
  const repository = await copyOfRepository();
  const pending = readdirSync(join(repository, '.changeset')).filter((file) => file.endsWith('.md'));
  for (const file of pending) rmSync(join(repository, '.changeset', file));
  write(repository, { '.git/info/exclude': 'node_modules' });
  symlinkSync(join(CHECKOUT, 'node_modules'), join(repository, 'node_modules'));
  await commit(repository);

  write(repository, { '.changeset/change.md': `---\n'${name}': ${bump}\n---\n\nA change.\n` });
  await run(repository, ['node', 'node_modules/@changesets/cli/bin.js', 'version']);
  const before = new Map(publishedPackages().map((one) => [one.name, one.version]));
  return {
    folders: [...new Set((await changedFiles(repository)).map((file) => file.replace(/\/[^/]*$/, '')))],
    bumped: publishedPackages(repository).flatMap((one) => (one.version === before.get(one.name) ? [] : one.name)),
  };
}

test.each([
  ['openelis', 'patch', 'packages/realms/openelis'],
  ['medme', 'major', 'packages/realms/medme'],
  ['fhir-r4', 'minor', 'packages/fhir-r4'],
])('a release of %s (%s) changes that package and no other', async (name, bump, folder) => {
  expect(await release(`@fhir-realms/${name}`, bump)).toEqual({ folders: [folder], bumped: [`@fhir-realms/${name}`] });
});

test('a minor release of core takes along only the page, which bundles it', async () => {
  expect((await release('@fhir-realms/core', 'minor')).bumped).toEqual(['@fhir-realms/core', '@fhir-realms/page']);
});

test('a major release of core reaches what depends on it', async () => {
  const { bumped } = await release('@fhir-realms/core', 'major');
  expect(bumped).toEqual(expect.arrayContaining(['@fhir-realms/cli', '@fhir-realms/fhir-r4', '@fhir-realms/medme']));
});
