import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { run, temporaryFolder } from '../../cli/src/testing/command.js';
import { patient, profileRequiring } from '../../cli/src/testing/resources.js';
import { startServer, type TestServer } from '../../cli/src/testing/server.js';
import { errorsOn, launch, paste, visit } from './browser.js';

const SAMPLE = join(import.meta.dirname, '../../../samples/bad-patient.json');

let browser: Browser;
let server: TestServer;
beforeAll(async () => {
  server = await startServer('--no-config', import.meta.dirname);
  browser = await launch();
});
afterAll(() => Promise.all([browser?.close(), server?.stop()]));

const modulesIn = (requests: string[]): string[] =>
  [...new Set(requests.flatMap((request) => /modules\/fhir-realms-([\w-]+)-\d/.exec(request)?.[1] ?? []))].sort();

test('an example that is broken by typing shows the issue on its line, and nothing is sent', async () => {
  const { page, requests } = await visit(browser, server.url, { viewport: { width: 1200, height: 2000 } });
  expect(modulesIn(requests)).toEqual([]);
  await page.selectOption('#realm', 'openelis');
  const example = await page.getAttribute('#example optgroup[label="OpenElisPatient" i] option', 'value');
  await page.selectOption('#example', example);
  await page.waitForSelector('#verdict.valid');
  expect(modulesIn(requests)).toEqual(['fhir-r4', 'openelis']);
  expect(await page.textContent('#rules')).toContain('identifier:nationalid');

  const before = [...requests];
  const lines = await page.locator('.cm-line').allTextContents();
  const line = lines.findIndex((text) => text.includes('"gender"')) + 1;
  await page.locator('.cm-line', { hasText: '"gender"' }).click();
  for (const key of ['End', 'ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key);
  await page.keyboard.type('-secret');
  await expect.poll(() => errorsOn(page)).toEqual([`Line ${line}: binding-required`]);
  await expect
    .poll(() => page.locator('.cm-lintRange-error').allTextContents())
    .toEqual([expect.stringMatching(/^"gender": "\w+-secret"$/)]);

  await page.keyboard.press('ControlOrMeta+Home');
  await page.click('.issue.error');
  expect(await page.textContent('.cm-activeLine')).toContain('-secret');
  expect(requests).toEqual(before);
  expect(before.filter((request) => !/^GET http:\/\/127\.0\.0\.1:\d+\/[\w./-]*$/.test(request))).toEqual([]);
});

test('a release is loaded when it is picked, and the page says which to pick', async () => {
  const { page, requests } = await visit(browser, server.url);
  await paste(page, JSON.stringify({ resourceType: 'Encounter', status: 'planned', plannedStartDate: '2024' }));
  await page.waitForSelector('#verdict.invalid');
  expect(await page.textContent('#issues')).toContain('structure of FHIR 5.0.0');
  expect(modulesIn(requests)).toEqual(['fhir-r4']);
  await page.selectOption('#release', '5.0.0');
  await page.waitForSelector('#verdict.valid');
  expect(modulesIn(requests)).toEqual(['fhir-r4', 'fhir-r5']);
});

test('the policy stops a connection from the page and from its worker', async () => {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const [worker] = await Promise.all([page.waitForEvent('worker'), page.goto(server.url)]);
  await page.waitForSelector('#verdict.empty');
  const attempt = `fetch('metadata').then(() => 'sent', () => 'stopped')`;
  expect([await page.evaluate(attempt), await worker.evaluate(attempt)]).toEqual(['stopped', 'stopped']);
});

test("every realm's examples get the verdict in the browser that they get in Node", async () => {
  const { page } = await visit(browser, server.url);
  // As text, because the test runner would rewrite the import.
  const { counts, wrong } = await page.evaluate<{ counts: number[]; wrong: string[] }>(`(async () => {
    const { index } = await import('./site-index.js');
    const worker = new Worker('worker.js', { type: 'module' });
    const call = (method, ...args) => new Promise((resolve, reject) => {
      worker.onmessage = ({ data }) => (data.failure ? reject(new Error(data.failure)) : resolve(data.answer));
      worker.postMessage({ id: 1, method, args });
    });
    const [counts, wrong] = [[], []];
    for (const { name: realm, versions } of index.realms.map(({ manifest }) => manifest)) {
      const { examples } = await call('offer', { realm, version: versions[0].version });
      counts.push(examples.length);
      for (const { name, profile, claimsProfile, text, valid } of examples) {
        const { result } = await call('check', { realm, profile: claimsProfile ? undefined : profile }, text, 'en');
        if (result.valid !== valid) wrong.push(realm + ': ' + name);
      }
    }
    return { counts, wrong };
  })()`);
  expect(wrong).toEqual([]);
  expect(counts).toHaveLength(JSON.parse(run('realms --format json', { cwd: import.meta.dirname }).stdout).length);
  expect(counts).not.toContain(0);
});

test('the libraries that Node loads lazily work under the policy', async () => {
  const { page } = await visit(browser, server.url);
  await paste(
    page,
    `<Observation xmlns="http://hl7.org/fhir"><language value="zz-nowhere"/><status value="final"/><code><text value="a"/></code>
    <valueRange><low><value value="2"/><system value="http://unitsofmeasure.org"/><code value="kg"/></low>
      <high><value value="1"/><system value="http://unitsofmeasure.org"/><code value="g"/></high></valueRange></Observation>`,
  );
  await expect.poll(() => errorsOn(page)).toContain('Line 2: invariant:rng-2');
});

test("a dropped file's meta.profile loads its realm, and its encoding is checked", async () => {
  const { page, requests } = await visit(browser, server.url);
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'patient.json'));
      return transfer;
    },
    await readFile(SAMPLE, 'utf8'),
  );
  await paste(page, 'earlier text');
  await page.dispatchEvent('.cm-content', 'drop', { dataTransfer });
  await expect.poll(() => errorsOn(page)).toContain('Line 9: slice-required');
  expect(modulesIn(requests)).toEqual(['fhir-r4', 'openelis']);

  const buffer = Buffer.from('{"resourceType":"Patient",\r\n"name":[{"text":"Zoë"}]}', 'latin1');
  await page.setInputFiles('#file', { name: 'latin.json', mimeType: 'application/json', buffer });
  await expect.poll(() => errorsOn(page)).toEqual(['Line 2: input-encoding']);
});

test('it speaks the language of the browser, then the one that is picked, and shows markup as text', async () => {
  const { page } = await visit(browser, server.url, { locale: 'es-CO' });
  await paste(page, JSON.stringify(patient({ gender: '<img src=x>' })));
  await expect.poll(() => errorsOn(page)).toEqual(['Línea 1: binding-required']);
  await page.selectOption('#language', 'ru');
  await expect.poll(() => page.textContent('.issue.error .message')).toMatch(/[а-я].*<img src=x>/);
  expect([await page.getAttribute('html', 'lang'), await page.locator('main img').count()]).toEqual(['ru', 0]);
});

test('it works by keyboard on a narrow screen', async () => {
  const { page } = await visit(browser, server.url, { viewport: { width: 320, height: 600 }, colorScheme: 'dark' });
  const focused = (): Promise<string> => page.evaluate('document.activeElement.id || document.activeElement.className');
  const stops = [];
  for (let count = 0; count < 5; count++) stops.push(await page.keyboard.press('Tab').then(focused));
  expect(stops).toEqual(['language', 'realm', 'release', 'open', 'editor']);
  await page.keyboard.insertText(await readFile(SAMPLE, 'utf8'));
  await page.waitForSelector('#verdict.invalid');
  expect(await page.keyboard.press('Tab').then(focused)).toBe('issue error');
  expect(await page.keyboard.press('Enter').then(focused)).toBe('editor');
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);
});

test("an export works from a sub-path of a plain host, with the flags' realm, settings and definitions", async () => {
  const own = profileRequiring('photo', 'https://own.test/patient');
  // Only the fhirpath library evaluates `aggregate`.
  const constraint = [
    { key: 'sum-1', severity: 'error', human: 'Never', expression: '(1 | 2).aggregate($this + $total, 0) = 4' },
  ];
  const element = [{ id: 'Patient', path: 'Patient', constraint }, ...own.differential.element];
  const cwd = temporaryFolder({ 'own.json': { ...own, differential: { element } } });
  const flags = '--realm openelis --set siteUrl=https://lab.test --ig own.json';
  expect(run(`export-page tools/fhir ${flags}`, { cwd }).status).toBe(0);
  const types: Record<string, string> = { '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };
  const host = createServer(async ({ url = '' }, response) => {
    const bytes = await readFile(join(cwd, url.replace(/\/$/, '/index.html'))).catch(() => undefined);
    response.writeHead(bytes ? 200 : 404, { 'content-type': types[extname(url)] ?? 'text/html' }).end(bytes);
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void host.close());
  await once(host, 'listening');

  const { page } = await visit(browser, `http://127.0.0.1:${(host.address() as AddressInfo).port}/tools/fhir/`);
  await paste(page, JSON.stringify(patient()));
  await expect.poll(() => page.textContent('#issues')).toContain('https://lab.test/');
  await page.selectOption('#profile', { label: 'OwnPatient' });
  await expect.poll(() => page.textContent('#issues')).toContain('Patient.photo');
  expect(await errorsOn(page)).toContain('Line 1: invariant:sum-1');
});

test('an error that only follows from another is folded under it', async () => {
  const { page } = await visit(browser, server.url);
  await page.selectOption('#realm', 'ca-baseline');
  const contained = [{ resourceType: 'Patient', id: 'p', birthDate: '1980-4-5', name: [{ family: 'Oake' }] }];
  await paste(page, JSON.stringify({ resourceType: 'Condition', contained, subject: { reference: '#p' } }, null, 2));
  const folded = page.locator('li:has(> .issue .rule:text-is("format")) > .folded');
  const consequence = folded.locator('.rule:text-is("reference-profile")');
  await folded.waitFor();
  expect(await consequence.isVisible()).toBe(false);
  await folded.locator('summary').click();
  expect(await consequence.isVisible()).toBe(true);
});
