import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert, createValidator } from '@fhir-realms/core';
import { r2b } from '@fhir-realms/fhir-r2b';
import { describe, expect, it } from 'vitest';
import { errorsOf, run, temporaryFolder } from '../testing/command.js';
import { guidePackages, messageBundle } from '../testing/messaging-guide.js';

// The two example command lines of the Shared Health guide.
const ONE =
  'Bundle-example-a1-101-e110.xml -version 1.4.0 -ig infowayvocab.tgz -ig package-common.tgz -ig package-erx.tgz -tx n/a -output Bundle-example-a1-101-e110-results.xml';
const MANY =
  'Bundle-example-*.xml -version 1.4.0 -ig infowayvocab.tgz -ig package-common.tgz -ig package-erx.tgz -tx n/a -output Bundle-example-a1-101-e110-examples.xml';

const project = async (first = messageBundle(), more = {}) =>
  temporaryFolder({
    ...(await guidePackages()),
    'Bundle-example-a1-101-e110.xml': first,
    'Bundle-example-b-state.xml': messageBundle({ state: 'ZZ' }),
    'Bundle-example-c-date.xml': messageBundle({ dateWritten: '' }),
    ...more,
  });

/** The report as JSON, once it has proved to be valid 1.4.0 XML. */
function report(cwd, name) {
  const text = readFileSync(join(cwd, `Bundle-example-a1-101-e110-${name}.xml`), 'utf8');
  expect(text).toMatch(/^<\?xml/);
  expect(errorsOf(createValidator({ base: r2b }).validate(text))).toEqual([]);
  return JSON.parse(convert(text, { base: r2b, to: 'json' }).text!);
}

const extensions = ({ extension }) =>
  Object.fromEntries(
    extension.map(({ url, ...value }) => [url.split('operationoutcome-')[1], Object.values(value)[0]]),
  );
const errors = ({ issue }) => issue.filter(({ severity }) => severity === 'error');
const byFile = ({ entry }) =>
  Object.fromEntries(
    entry.map(({ resource }) => [
      extensions(resource).file,
      errors(resource).map(({ details, expression }) => `${details.coding[0].code} ${expression}`),
    ]),
  );
const expanded = (line, cwd) => spawnSync('sh', ['-c', `echo ${line}`], { cwd, encoding: 'utf8' }).stdout.trim();

const EXPECTED = {
  'Bundle-example-a1-101-e110.xml': [],
  'Bundle-example-b-state.xml': ['binding-required Bundle.entry[2].resource.address[0].state'],
  'Bundle-example-c-date.xml': ['required Bundle.entry[1].resource'],
};

describe('one message', () => {
  it('passes, in silence', async () => {
    const cwd = await project();
    expect(run(ONE, { cwd })).toEqual({ status: 0, stdout: '', stderr: '' });
    const outcome = report(cwd, 'results');
    expect([outcome.resourceType, errors(outcome)]).toEqual(['OperationOutcome', []]);
    expect(JSON.stringify(outcome)).not.toContain('not-checked-profile');
  });

  it('fails on a rule that takes all three packages, and says where', async () => {
    const text = messageBundle({ state: 'Z&lt;&quot;' });
    const cwd = await project(text);
    expect(run(ONE, { cwd }).status).toBe(1);
    const outcome = report(cwd, 'results');
    expect(extensions(outcome)).toEqual({ file: 'Bundle-example-a1-101-e110.xml' });
    expect(errors(outcome).map(extensions)).toEqual([
      {
        'issue-line': text.split('\n').findIndex((line) => line.includes('<state')) + 1,
        'issue-col': 18,
        'message-id': expect.stringMatching(/^Terminology/),
      },
    ]);
    expect(errors(outcome)[0].details.text).toContain('Z<');
  });

  it('takes the parameters in any order, and the version from the packages', async () => {
    const cwd = await project();
    const line =
      '-ig package-erx.tgz -output-style=csv -ig package-common.tgz Bundle-example-b-state.xml -ig infowayvocab.tgz';
    expect(run(line, { cwd })).toMatchObject({ status: 1, stderr: '', stdout: expect.stringMatching(/Error, .*ZZ/) });
  });

  it('finds dependencies in the package cache, and says which are missing', async () => {
    const cwd = await project();
    const line = 'Bundle-example-b-state.xml -ig package-erx.tgz';
    const install = (file, name) => {
      const folder = `.fhir/packages/${name}#5.0.3`;
      expect(spawnSync('sh', ['-c', `mkdir -p '${folder}' && tar xzf ${file} -C '${folder}'`], { cwd }).status).toBe(0);
    };
    const options = { cwd, env: { HOME: cwd } };
    expect(run(line, options)).toMatchObject({ status: 0, stderr: expect.stringContaining('test.common#5.0.3') });
    install('package-common.tgz', 'test.common');
    install('infowayvocab.tgz', 'test.vocabulary');
    install('package-erx.tgz', 'test.erx');
    expect(run(line, options)).toMatchObject({ status: 1, stderr: '' });
    expect(run('Bundle-example-b-state.xml -ig test.erx#5.0.3', options)).toMatchObject({ status: 1, stderr: '' });
  });
});

describe.each([
  ['the shell expands', expanded],
  ['the shell leaves alone', (line) => line],
])('a pattern that %s', (_, prepare) => {
  it('gives a Bundle with an outcome for each file', async () => {
    const cwd = await project();
    expect(run(prepare(MANY, cwd), { cwd })).toEqual({ status: 1, stdout: '', stderr: '' });
    expect(byFile(report(cwd, 'examples'))).toEqual(EXPECTED);
  });

  it('can be run again, though it then matches both reports', async () => {
    const cwd = await project();
    for (const line of [ONE, MANY]) run(line, { cwd });
    expect(run(prepare(MANY, cwd), { cwd })).toEqual({ status: 1, stdout: '', stderr: '' });
    expect(byFile(report(cwd, 'examples'))).toEqual({ ...EXPECTED, 'Bundle-example-a1-101-e110-results.xml': [] });
  });
});

it('never puts the report in place of a message', async () => {
  const cwd = await project(messageBundle(), { 'Bundle-example-a1-101-e110-examples.xml': messageBundle() });
  expect(run(expanded(MANY, cwd), { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is an input'),
  });
});
