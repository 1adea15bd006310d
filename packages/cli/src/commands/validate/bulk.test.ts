import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { describe, expect, it, vi } from 'vitest';
import { describeProgress } from '../../terminal/progress.js';
import { errorsOf, parseLines, run, start, temporaryFolder } from '../../testing/command.js';
import { manyPatients, ndjson, patient, thirdPartyRealm } from '../../testing/resources.js';

const large = ndjson(manyPatients(900));

describe('NDJSON', () => {
  const lines = [
    patient({ name: [{ text: '上 Њ' }] }),
    '',
    '{"resourceType": "Pat',
    '  ',
    patient({ gender: 'M' }),
    patient(),
  ];
  const clean = ndjson(lines);
  const utf16 = Buffer.from(`\uFEFF${ndjson(lines, '\r\n')}`, 'utf16le');

  it('gives the same results however the file was saved or named', () => {
    const cwd = temporaryFolder({
      'plain.ndjson': clean,
      'no final newline.jsonl': clean.trimEnd(),
      'bom.NDJSON': `\uFEFF${clean}`,
      'crlf.ndjson': ndjson(lines, '\r\n'),
      'utf16le.ndjson': utf16,
      'utf16be.ndjson': Buffer.from(utf16).swap16(),
      'utf16 without bom.json': utf16.subarray(2),
      'wrong.json': clean,
      'packed.ndjson.gz': gzipSync(clean),
      'packed in two.ndjson': Buffer.concat([gzipSync(utf16.subarray(0, 51)), gzipSync(utf16.subarray(51))]),
    });
    const results = parseLines(run('validate . - -f ndjson', { cwd, input: gzipSync(clean) }).stdout);
    const of = (name) => results.filter(({ source }) => source === name).map((result) => ({ ...result, source: '' }));
    expect(of('plain.ndjson').map(({ line, valid }) => [line, valid])).toEqual([
      [1, true],
      [3, false],
      [5, false],
      [6, true],
    ]);
    expect(of('plain.ndjson')[2].issues).toContainEqual(
      expect.objectContaining({ rule: 'binding-required', line: 5, column: 36 }),
    );
    for (const name of [...readdirSync(cwd), 'stdin']) expect(of(name), name).toEqual(of('plain.ndjson'));
  });

  it('takes an indented resource for one, even in a file called NDJSON', () => {
    const cwd = temporaryFolder({ 'a.ndjson': patient() });
    expect(parseLines(run('validate a.ndjson -f ndjson', { cwd }).stdout)).toMatchObject([{ valid: true }]);
  });

  it('refuses a line over the limit, and goes on', () => {
    const long = (size) => patient({ name: [{ text: 'x'.repeat(size) }] });
    const cwd = temporaryFolder({ 'a.ndjson': ndjson([long(900_000), long(2000), patient()]) });
    const results = parseLines(run('validate a.ndjson --limit lineBytes=1kB -f ndjson', { cwd }).stdout);
    expect(results.map((result) => [result.line, errorsOf(result)])).toEqual([
      [1, ['limit-line']],
      [2, ['limit-line']],
      [3, []],
    ]);
  });

  it('groups the issues by rule and path, with counts and a first example', () => {
    const { status, stdout } = run('validate a.ndjson', { cwd: temporaryFolder({ 'a.ndjson': large }) });
    expect(status).toBe(1);
    expect(stdout).toContain('error    binding-required  × 150');
    expect(stdout).toContain('150  Patient.gender  first at a.ndjson:1:37');
    expect(stdout).toContain('300 of 900 resources invalid');
    expect(stdout.split('\n').length).toBeLessThan(30);
  });

  it('answers a line on stdin before the next one comes', async () => {
    const { child, ended } = start('validate - -f ndjson', { cwd: temporaryFolder() });
    for (const line of [1, 2]) {
      child.stdin.write(ndjson([patient()]));
      expect(JSON.parse(String(await once(child.stdout, 'data')))).toMatchObject({ line, valid: true });
    }
    child.stdin.end();
    expect((await ended).status).toBe(0);
  });

  it('stops reading while its output is not taken', async () => {
    const { child, ended } = start('validate - -f ndjson', { cwd: temporaryFolder() });
    const written = new Promise((resolve) => child.stdin.end(large.repeat(8), () => resolve('all read')));
    await once(child.stdout, 'readable');
    expect(await Promise.race([written, setTimeout(1500, 'waiting')])).toBe('waiting');
    child.stdout.resume();
    expect((await ended).status).toBe(1);
  });
});

describe('threads', () => {
  it.each(['ndjson', 'text'])('give the same %s as one thread, in input order', (format) => {
    const cwd = temporaryFolder({
      'a.ndjson': large,
      'b.json': patient({ gender: 'M' }),
      'c.ndjson.gz': gzipSync(large),
    });
    const single = run(`validate . -f ${format} --jobs 1`, { cwd });
    expect(single.status).toBe(1);
    expect(run(`validate . -f ${format} --jobs 3`, { cwd })).toEqual(single);
  });
});

describe('a run that is cut short', () => {
  it('ends quietly with exit 2 when the pipe closes', async () => {
    const cwd = temporaryFolder({ 'a.ndjson': ndjson(Array(20_000).fill(patient())) });
    const { child, ended } = start('validate a.ndjson -f ndjson --jobs 2', { cwd });
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect(await ended).toEqual({ status: 2, signal: null, stderr: '' });
  });

  it.each(['SIGINT', 'SIGTERM'] as const)('leaves --output as it was on %s', async (signal) => {
    const cwd = temporaryFolder({ 'report.ndjson': 'earlier' });
    const { child, ended } = start('validate - -f ndjson -o report.ndjson', { cwd });
    child.stdin.write(ndjson([patient(), patient()]));
    await vi.waitUntil(() => readdirSync(cwd).length === 2, 60_000);
    child.kill(signal);
    expect((await ended).signal).toBe(signal);
    expect([readdirSync(cwd), readFileSync(join(cwd, 'report.ndjson'), 'utf8')]).toEqual([
      ['report.ndjson'],
      'earlier',
    ]);
  });

  it('exits 2, with no --output, when a worker dies', () => {
    const { files, url } = thirdPartyRealm('north');
    const cwd = temporaryFolder({
      ...files,
      'node_modules/@acme/north/main.js': 'process.exit(0);',
      'a.ndjson': large + ndjson([patient({ meta: { profile: [url] } })]),
    });
    const { status, stderr } = run('validate a.ndjson -f ndjson -o report.ndjson --jobs 2', { cwd });
    expect([status, stderr]).toEqual([2, expect.stringContaining('A worker thread stopped')]);
    expect(readdirSync(cwd)).toEqual(['a.ndjson', 'node_modules']);
  });
});

describe('shards', () => {
  const project = () =>
    temporaryFolder({
      'in/a.ndjson': large,
      'in/b.json': patient({ active: 'yes' }),
      'in/c.ndjson.gz': gzipSync(ndjson(manyPatients(20))),
      'in/package.json': {},
      'fhir-realms.config.json': { suppress: [{ rule: '*', path: 'Patient.birthDate', reason: 'Known' }] },
    });

  it('are disjoint, and merge into the result of a single run', () => {
    const cwd = project();
    const whole = run('validate in -f ndjson --summary whole.json', { cwd });
    const parts = [1, 2, 3].map((index) =>
      run(`validate in -f ndjson --shard ${index}/3 --summary ${index}.json`, { cwd }),
    );
    const linesOf = ({ stdout }) => stdout.trimEnd().split('\n');
    expect(parts.map((part) => linesOf(part).length)).toEqual([307, 307, 307]);
    expect(parts.flatMap(linesOf).sort()).toEqual(linesOf(whole).sort());
    expect(run('merge 3.json 1.json 2.json -f summary', { cwd }).stdout).toBe(
      readFileSync(join(cwd, 'whole.json'), 'utf8'),
    );
    expect(run('merge 2.json 3.json 1.json', { cwd })).toEqual(run('validate in --group', { cwd }));
  });

  it('do not merge when one is missing or repeated, or is no summary', () => {
    const cwd = project();
    const input = run('validate in -f summary --shard 1/2', { cwd }).stdout;
    expect(run('merge -', { cwd, input })).toMatchObject({ status: 2, stderr: 'fhir-realms: Shard 2/2 is missing.\n' });
    expect(run('merge -', { cwd, input: input + input }).stderr).toContain('Shard 1/2 is given more than once');
    expect(run('merge in/b.json', { cwd }).stderr).toContain('in/b.json:1 is not a summary');
  });

  it('may be empty', () => {
    const { status, stdout } = run('validate in/b.json --shard 2/2 -f json', { cwd: project() });
    expect([status, JSON.parse(stdout)]).toEqual([0, []]);
  });
});

it('describes progress with the rate and, where the size is known, the time left', () => {
  const done = { resources: 120_000, invalid: 7, bytes: 250 };
  expect(describeProgress(done, 1000, 30)).toBe('25%  120,000 resources, 7 invalid, 4,000/s, 1 min 30 s left');
  expect(describeProgress(done, undefined, 30)).toBe('120,000 resources, 7 invalid, 4,000/s');
});
