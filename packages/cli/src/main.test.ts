import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { runProcess as run, temporaryFolder } from './testing/command.js';
import { patient } from './testing/resources.js';

it('loads no library, realm or other format to validate one file', () => {
  const cwd = temporaryFolder({
    'a.json': patient(),
    'register.mjs': "import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);",
    'hooks.mjs': `import { writeSync } from 'node:fs';
      export const resolve = (specifier, context, next) => (writeSync(2, specifier + '\\n'), next(specifier, context));`,
  });
  const { status, stderr } = run('validate a.json', {
    cwd,
    env: { NODE_OPTIONS: `--import=${pathToFileURL(cwd)}/register.mjs` },
  });
  expect([status, stderr]).toEqual([0, expect.stringContaining('@fhir-realms/fhir-r4')]);
  expect(stderr).not.toMatch(
    /zod|glob|picomatch|modern-tar|worker_threads|node:zlib|sarif|junit|\/html|packages\/realms/,
  );
});

it('exits 0 for its help and version, and 2 for an unknown command', () => {
  const cwd = temporaryFolder();
  expect(run('--version', { cwd })).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+/) });
  expect(run('validate --help', { cwd })).toMatchObject({ status: 0, stdout: expect.stringContaining('--realm') });
  expect(run('valdate a.json', { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining('validate?') });
});
