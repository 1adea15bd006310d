import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { run, temporaryFolder } from '../../testing/command.js';
import { thirdPartyRealm } from '../../testing/resources.js';
import { startServer } from '../../testing/server.js';

function realmWith(name: string, main: string, more = {}) {
  const folder = `node_modules/@acme/${name}`;
  const others = Object.entries(more).map(([path, code]) => [`${folder}/${path}`, code]);
  return { ...thirdPartyRealm(name).files, [`${folder}/main.js`]: main, ...Object.fromEntries(others) };
}

test('an export holds the installed realms as modules that need nothing outside it', () => {
  const main = `import { r4 } from 'helper'; export const realm = [r4, (await import('./a b.mjs')).part];`;
  const cwd = temporaryFolder({
    ...realmWith('acme', main, { 'a b.mjs': `export { DATA_FORMAT as part } from '@fhir-realms/core';` }),
    'node_modules/helper/package.json': { name: 'helper', version: '1.0.0', type: 'module' },
    'node_modules/helper/index.js': `export const r4 = 'own';`,
  });
  expect(run('export-page out --realm acme@1.0.0', { cwd }).status).toBe(0);
  writeFileSync(join(cwd, 'out/package.json'), '{"type":"module"}');
  const script = `const { index } = await import('./site-index.js');
    const { module } = index.realms.find(({ manifest }) => manifest.name === 'acme');
    const [{ realm }, { r4 }] = await Promise.all([import('./' + module), import('./' + index.base)]);
    console.log(JSON.stringify([index.start, realm, r4.fhirVersion]));`;
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: join(cwd, 'out') });
  expect(JSON.parse(String(printed))).toEqual([{ realm: 'acme', version: '1.0.0' }, ['own', 1], '4.0.1']);
  expect(readFileSync(join(cwd, 'out/index.html'), 'utf8')).not.toMatch(/(?:src|href)="\//);
});

test.each([
  [`import 'node:fs'; export const realm = {};`, 'imports node:fs'],
  [`module.exports = {};`, 'is not an ES module'],
])('a realm that a browser cannot run is left out, with the reason', (main, reason) => {
  const cwd = temporaryFolder(realmWith('acme', main));
  const { status, stderr } = run('export-page out', { cwd });
  expect([status, stderr]).toEqual([0, expect.stringMatching(`leaves out the realm acme: .*${reason}`)]);
  expect(readFileSync(join(cwd, 'out/site-index.js'), 'utf8')).not.toContain('acme');
});

test('an export writes over an earlier one, and over nothing else', () => {
  const cwd = temporaryFolder({ 'mine/index.html': 'mine' });
  expect(run('export-page mine', { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining('other files') });
  expect(readdirSync(join(cwd, 'mine'))).toEqual(['index.html']);
  expect([run('export-page out', { cwd }).status, run('export-page out', { cwd }).status]).toEqual([0, 0]);
});

test('the server gives the page and its worker one strict policy, and no other file', async () => {
  const server = await startServer('', temporaryFolder({}));
  onTestFinished(server.stop);
  for (const path of ['', 'worker.js']) {
    const { status, headers } = await server.send(path);
    const policy = headers.get('content-security-policy');
    expect([status, policy]).toEqual([200, expect.stringMatching(/^default-src 'none';.*connect-src 'none'/)]);
    expect(policy).not.toMatch(/unsafe|data:|blob:/);
    expect((await server.send(path, { headers: { 'if-none-match': headers.get('etag')! } })).status).toBe(304);
  }
  expect((await server.send('..%2Fvite.config.js')).errors).toEqual(['request-path']);
});
