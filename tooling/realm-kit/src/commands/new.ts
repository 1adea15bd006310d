import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { findRelease, RELEASES } from '@fhir-realms/core';
import { writeText } from '../files.js';
import { parseManifest, REALM_NAME } from '../manifest.js';
import { RealmError } from '../realm-error.js';
import { openRealm } from '../realm-folder.js';
import { concessionsFor } from '../scaffold/concessions.js';
import { startFromGuide } from '../scaffold/from-guide.js';
import { blankStart, fromTemplate } from '../scaffold/start.js';
import { fillFixtures } from './fixtures.js';
import { writeRules } from './rules.js';

/** Makes `packages/realms/<name>` in the workspace, ready to pass its tests. */
export async function newRealm(
  workspace: string,
  name: string | undefined,
  { from: guide, 'fhir-version': version }: { from?: string; 'fhir-version'?: string },
): Promise<boolean> {
  if (!name || !REALM_NAME.test(name)) throw new RealmError('Name the realm in lower-case words and hyphens: cl-core.');
  if (!existsSync(join(workspace, 'pnpm-workspace.yaml'))) throw new RealmError("Run this in the repository's root.");
  const fhirVersion = version === undefined ? undefined : findRelease(version)?.fhirVersion;
  if (version !== undefined && !fhirVersion) {
    const known = RELEASES.map((release) => release.fhirVersion).join(', ');
    throw new RealmError(`There is no FHIR version ${version}. Choose one of ${known}.`);
  }
  const folder = `packages/realms/${name}`;
  const taken = [folder, `packages/${name}`, `tooling/${name}`].find((path) => existsSync(join(workspace, path)));
  if (taken) throw new RealmError(`${taken} already exists. Choose another name.`);

  // pnpm runs a script in the root, but a path is meant from where the user stands.
  const start = guide
    ? await startFromGuide(name, resolve(process.env['INIT_CWD'] ?? '.', guide), fhirVersion)
    : blankStart(name, fhirVersion);
  const root = join(workspace, folder);
  const { manifest } = start;
  const files = {
    ...fromTemplate('any', manifest),
    ...start.files,
    'realm.json': JSON.stringify(parseManifest(manifest)),
  };
  for (const [file, text] of Object.entries(files)) writeText(root, file, text);
  console.log(`Wrote ${folder}. Installing and building it.`);

  pnpm(workspace, 'install', '--no-frozen-lockfile', '--prefer-offline', '--reporter=silent');
  // Only an install from the lockfile links a new package into the root's node_modules, where the command line looks.
  pnpm(workspace, 'install', '--frozen-lockfile', '--prefer-offline', '--reporter=silent');
  pnpm(workspace, '--silent', 'run', 'build', `--filter=@fhir-realms/${name}^...`);
  const concessions = await concessionsFor(openRealm(root));
  writeText(root, 'realm.json', JSON.stringify({ ...manifest, ...concessions }, undefined, 2));
  pnpm(workspace, 'exec', 'prettier', '--write', '--log-level=warn', folder);
  pnpm(root, '--silent', 'run', 'build');
  await fillFixtures(openRealm(root));
  await writeRules(openRealm(root));

  const work = Object.keys(concessions).map((key) => `Work through "${key}" in realm.json.`);
  console.log(
    [
      `\n${folder} is ready. Next:`,
      ...start.notes,
      ...work,
      'Read the issues that its fixtures expect, then follow CONTRIBUTING.md.',
    ].join('\n- '),
  );
  return true;
}

function pnpm(cwd: string, ...args: string[]): void {
  const script = process.env['npm_execpath'];
  // The pnpm that started this may not be on the PATH.
  const [command = 'pnpm', ...before] = script && /pnpm\.[cm]?js$/.test(script) ? [process.execPath, script] : [];
  const shell = before.length === 0 && process.platform === 'win32';
  const { status, error } = spawnSync(command, [...before, ...args], { cwd, stdio: 'inherit', shell });
  if (status !== 0) throw new RealmError(`"pnpm ${args.join(' ')}" failed in ${cwd}. ${error?.message ?? ''}`.trim());
}
