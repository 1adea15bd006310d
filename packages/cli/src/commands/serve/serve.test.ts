import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { run, temporaryFolder } from '../../testing/command.js';
import { patient, profileRequiring, thirdPartyRealm } from '../../testing/resources.js';
import { head, socketTo, startServer } from '../../testing/server.js';

/** A realm that runs this code in the thread that imports it. */
function realmThat(name: string, code: string) {
  const { files } = thirdPartyRealm(name);
  const main = `node_modules/@acme/${name}/main.js`;
  return { ...files, [main]: `import * as fs from 'node:fs'; ${code}\n${files[main]}` };
}

/** The realm `gate` keeps its thread busy until `open` is called. */
async function serve(flags = '', files = {}) {
  const gate = realmThat('gate', `fs.writeSync(2, 'at the gate'); while (!fs.existsSync('open'));`);
  const cwd = temporaryFolder({ ...gate, ...files });
  const server = await startServer(flags, cwd);
  onTestFinished(server.stop);
  return { ...server, cwd, open: () => writeFileSync(join(cwd, 'open'), '') };
}

test('nothing of a request is logged, even by an error that quotes it', async () => {
  const { url, files } = thirdPartyRealm('leaky');
  const main = 'node_modules/@acme/leaky/main.js';
  const rule = `{ id: 'a', profile: '${url}', element: 'Patient.id', message: { en: 'a' }, check(id) { throw new Error(id); } }`;
  const server = await serve('', {
    ...files,
    [main]: String(files[main]).replace('proseRules: []', `proseRules: [${rule}]`),
  });
  await server.post('$validate?secret', '{"secret"');
  await server.post('$validate', patient({ gender: 'secret' }));
  expect((await server.post('leaky/$validate', patient({ id: 'secret' }))).status).toBe(500);
  await server.printed('main.js');
  expect(server.output()).not.toContain('secret');
});

test('SIGTERM lets requests finish, refuses new ones, and does not wait for idle connections', async () => {
  const server = await serve();
  const idle = await socketTo(server.url);
  const held = server.post('gate/$validate', patient({ birthDate: '2001' }));
  await server.printed('at the gate');
  server.child.kill('SIGTERM');
  await vi.waitFor(async () => expect((await server.send('metadata')).status).toBe(503), { timeout: 20_000 });
  server.open();
  expect(await held).toMatchObject({ status: 200, errors: [] });
  expect(await text(idle)).toBe('');
  expect((await server.ended).status).toBe(0);
});

test('SIGTERM does not wait for the requests of a client that has left', async () => {
  const server = await serve();
  const socket = await socketTo(server.url);
  const body = JSON.stringify(patient());
  socket.write((head(body.length).replace('/$', '/gate/$') + body).repeat(20) + head(100));
  await server.printed('at the gate');
  socket.destroy();
  server.child.kill('SIGTERM');
  expect((await server.ended).status).toBe(0);
});

test("takes validate's flags and the configuration's top level", async () => {
  const own = 'https://own.test/patient';
  const server = await serve('--realm acme --set needs=active --ig own.json --locale fr', {
    ...thirdPartyRealm('acme').files,
    'own.json': profileRequiring('name', own),
    'fhir-realms.config.json': { suppress: [{ rule: 'binding-required', path: '*', reason: 'Known.' }] },
  });
  const { json, headers } = await server.post(`$validate?profile=${own}`, patient({ gender: 'M' }));
  const errors = json.issue.filter(({ severity }) => severity === 'error').map(({ details }) => details.text);
  expect(errors.join()).toMatch(/name/);
  expect(headers.get('content-language')).toBe('fr');
  expect((await server.post('$validate', patient({ gender: 'M' }))).errors).toEqual(['required Patient']);
  expect((await server.post('acme@1.0.0/$validate', patient({ active: true }))).errors).toEqual([]);
});

test('the flags set its limits', async () => {
  const server = await serve('--jobs 1 --queue 1 --timeout 4 --client-timeout 0.3 --limit inputBytes=1kB');
  expect((await server.post('$validate', ' '.repeat(1025))).errors).toEqual(['request-size']);
  const socket = await socketTo(server.url);
  socket.write(head(100));
  expect(await text(socket)).toContain('within 0.3 seconds');
  const held = server.post('gate/$validate', patient());
  await server.printed('at the gate');
  const next = [server.post('$validate', patient()), server.post('$validate', patient())];
  expect(await Promise.race([...next, held])).toMatchObject({ errors: ['server-busy'] });
  expect((await held).text).toContain('after 4 seconds');
  await Promise.all(next);
});

test('what would fail every request stops it from starting', async () => {
  const { cwd, url } = await serve();
  const refusals = {
    '--port 0 --realm nowhere': 'is not installed',
    '--port 0 --profile https://none.test/a': 'Unknown profile',
    '--port 0 --limit bytes=1': 'Unknown limit',
    [`--port ${new URL(url).port}`]: 'the port is in use',
  };
  for (const [flags, reason] of Object.entries(refusals)) {
    expect(run(`serve ${flags}`, { cwd })).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(reason) });
  }
});
