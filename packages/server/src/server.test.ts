import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '../../core/src/node/testing/temporary-folder.js';
import { head, socketTo } from './testing/client.js';
import { patient, startServer } from './testing/start.js';

/** The realm `gate` keeps its thread busy until `open` is called. */
async function serve(options) {
  const cwd = temporaryFolder();
  const server = await startServer(options, cwd);
  onTestFinished(server.stop);
  return { ...server, open: () => writeFileSync(join(cwd, 'open'), '') };
}

const large = patient({ name: [{ text: 'x'.repeat(300_000) }] });

test('large requests leave a thread for small ones', async () => {
  const server = await serve({ threads: 2 });
  const held = [server.post('gate/$validate', large), server.post('gate/$validate', large)];
  await server.printed('at the gate');
  for (let round = 0; round < 5; round++) expect((await server.post('$validate', patient())).status).toBe(200);
  server.open();
  expect(await Promise.all(held)).toMatchObject([{ status: 200 }, { status: 200 }]);
});

test('a full queue is refused, and what waits in it is answered', async () => {
  const server = await serve({ threads: 1, queue: 1 });
  const held = server.post('gate/$validate', patient());
  await server.printed('at the gate');
  const next = [server.post('$validate', patient()), server.post('$validate', patient())];
  const refused = await Promise.race(next);
  expect([refused.status, refused.errors, refused.headers.get('retry-after')]).toEqual([503, ['server-busy'], '1']);
  server.open();
  expect((await Promise.all([held, ...next])).map(({ status }) => status).sort()).toEqual([200, 200, 503]);
});

test('a thread that runs too long is replaced', async () => {
  const server = await serve({ threads: 1, timeout: 4 });
  expect(await server.post('gate/$validate', patient())).toMatchObject({ status: 422, errors: ['server-timeout'] });
  expect((await server.post('$validate', patient())).status).toBe(200);
});

test('a thread that dies is replaced', async () => {
  const server = await serve({ threads: 1 });
  expect(await server.post('fatal/$validate', patient())).toMatchObject({ status: 500, errors: ['server-failure'] });
  await server.printed('exit code 7');
  expect((await server.post('$validate', patient())).status).toBe(200);
});

test('a body over the limit is refused, whether or not its length was announced', async () => {
  const server = await serve({ bodyBytes: 1024 });
  const huge = ' '.repeat(20_000_000);
  expect(await server.post('$validate', huge)).toMatchObject({ status: 413, errors: ['request-size'] });
  const streamed = { method: 'POST', headers: { 'content-type': 'application/json' }, duplex: 'half' } as const;
  const answer = await server.send('$validate', { ...streamed, body: new Blob([huge]).stream() });
  expect(answer).toMatchObject({ status: 413, errors: ['request-size'] });
  expect((await server.post('$validate', patient())).status).toBe(200);
});

test.each([
  ['half of its headers', 'POST /$validate HTTP/1.1\r\nHost', /^HTTP\/1.1 408 [^]*request-timeout/],
  ['half of its body', `${head(100)}{"resourceType"`, /^HTTP\/1.1 408 [^]*request-timeout/],
  ['something other than HTTP', 'MSH|^~\\&|\r\n\r\n', /^HTTP\/1.1 400 [^]*request-malformed/],
])('a client that sends %s gets an outcome, and is cut off', async (_, sent, answer) => {
  const server = await serve({ clientTimeout: 0.3 });
  const socket = await socketTo(server.url);
  socket.write(sent);
  expect(await text(socket)).toMatch(answer);
  expect(server.output()).toMatch(/^Listening.*\n$/);
});

test('HEAD gets the headers of GET, on a connection that stays open', async () => {
  const server = await serve({});
  const socket = await socketTo(server.url);
  socket.write('HEAD /metadata HTTP/1.1\r\nHost: test\r\n\r\n');
  socket.write('GET /metadata HTTP/1.1\r\nHost: test\r\nConnection: close\r\n\r\n');
  const [first, second, body] = (await text(socket)).split('\r\n\r\n');
  for (const headers of [first, second]) expect(headers).toContain(`content-length: ${body!.length}\r`);
  expect(first).toMatch(/^HTTP\/1.1 200 [^]*Keep-Alive: timeout=72/);
});
