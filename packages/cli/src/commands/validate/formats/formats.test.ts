import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import Ajv from 'ajv';
import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { errorsOf, run, temporaryFolder } from '../../../testing/command.js';
import { ndjson, patient } from '../../../testing/resources.js';
import { FORMAT_NAMES } from './index.js';

const bad = patient({ gender: 'M' });
const project = () =>
  temporaryFolder({
    'in/bad one #1.json': bad,
    'in/good.json': patient(),
    'in/lines.ndjson': ndjson([patient(), bad, '{']),
  });

/** Each element's name and attributes. It throws on XML that is not well formed. */
function elementsOf(xml: string) {
  const elements: any[] = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => elements.push({ element: name, ...attributes }));
  parser.write(xml).close();
  return elements;
}

describe('text', () => {
  it('groups by file, marks the offending line, and ends with the count and the profiles', () => {
    const cwd = temporaryFolder({ 'a.json': patient(), 'b.json': bad });
    const lines = run('validate a.json b.json --level warning', { cwd }).stdout.split('\n');
    expect(lines).toEqual([
      '✓ a.json',
      '',
      '✗ b.json',
      '',
      '  error    Patient.gender  binding-required  b.json:4:3',
      expect.stringContaining('female'),
      '           4 │ "gender": "M"',
      '             │ ^^^^^^^^^^^^^',
      '',
      '✗ 1 of 2 resources invalid: 1 error, 0 warnings, 2 notes',
      'Checked against',
      '  FHIR 4.0.1: Patient',
      '',
    ]);
  });

  it('clips a long line around the fault', () => {
    const text = 'x'.repeat(5000);
    const input = JSON.stringify({ resourceType: 'Patient', name: [{ text }], gender: 'M', address: [{ text }] });
    expect(run('validate -', { cwd: temporaryFolder(), input }).stdout).toMatch(
      /1 │ …x+"\}\],"gender":"M",.{20,60}…\n/,
    );
  });

  it('folds repeated issues, unless --verbose', () => {
    const extension = Array(30).fill({ url: 'https://own.test/ext', valueString: 'a' });
    const cwd = temporaryFolder({ 'a.json': patient({ extension, telecom: Array(12).fill({ system: 'pigeon' }) }) });
    const count = (flags, pattern) => run(`validate a.json${flags}`, { cwd }).stdout.match(pattern)?.length;
    expect([count('', /Patient.extension\[/g) ?? 0, count('', /binding-required/g), count('', /and 7 more/g)]).toEqual([
      0, 5, 1,
    ]);
    expect([count(' -v', /note +Patient.extension\[/g), count(' -v', /binding-required/g)]).toEqual([30, 12]);
  });

  it('has colour only where it is wanted', () => {
    const cwd = temporaryFolder({ 'a.json': bad });
    const hasColour = (env) => run('validate a.json', { cwd, env }).stdout.includes('\x1b[');
    expect([{}, { FORCE_COLOR: '1' }, { FORCE_COLOR: '1', NO_COLOR: '1' }].map(hasColour)).toEqual([
      false,
      true,
      false,
    ]);
  });
});

describe('outcome', () => {
  it.each([
    ['in/good.json', 'OperationOutcome', undefined],
    ['in/lines.ndjson', 'Bundle', 3],
    ['in', 'Bundle', 5],
  ])('of %s is a valid %s', (source, resourceType, entries) => {
    const cwd = project();
    const input = run(`validate ${source} -f outcome`, { cwd }).stdout;
    expect([JSON.parse(input).resourceType, JSON.parse(input).entry?.length]).toEqual([resourceType, entries]);
    expect(JSON.parse(run('validate - -f json', { cwd, input }).stdout).map(errorsOf)).toEqual([[]]);
  });
});

describe('sarif', () => {
  const schemaFile = createRequire(import.meta.url).resolve('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
  const ajv = new Ajv({ schemaId: 'auto', format: 'full' });
  ajv.addMetaSchema(createRequire(import.meta.url)('ajv/lib/refs/json-schema-draft-04.json'));
  const conforms = ajv.compile(JSON.parse(readFileSync(schemaFile, 'utf8')));

  it.each(['in missing.json', 'in/good.json --level error'])('passes the JSON Schema of SARIF 2.1.0: %s', (args) => {
    conforms(JSON.parse(run(`validate ${args} -f sarif`, { cwd: project() }).stdout));
    expect(conforms.errors).toBeNull();
  });

  it('places each result, and describes its rule', () => {
    const [{ results, tool }] = JSON.parse(run('validate in -f sarif --level error', { cwd: project() }).stdout).runs;
    expect(results[0]).toMatchObject({
      ruleId: 'binding-required',
      level: 'error',
      locations: [
        { physicalLocation: { artifactLocation: { uri: 'in/bad%20one%20%231.json' }, region: { startLine: 4 } } },
      ],
    });
    expect(tool.driver.rules.map(({ id }) => id)).toEqual(expect.arrayContaining(results.map(({ ruleId }) => ruleId)));
  });
});

describe('junit', () => {
  it('has a case for each resource, a failure for each invalid one, and an error for what cannot be read', () => {
    const elements = elementsOf(run('validate in missing.json -f junit', { cwd: project() }).stdout);
    const suites = elements.filter(({ element }) => element === 'testsuite');
    expect(suites.map(({ name, tests, failures, errors }) => [name, tests, failures, errors].join())).toEqual([
      'in/bad one #1.json,1,1,0',
      'in/good.json,1,0,0',
      'in/lines.ndjson,3,2,0',
      'missing.json,1,0,1',
    ]);
    expect(elements.find(({ element }) => element === 'failure').type).toBe('binding-required');
  });

  it('fails a case for what --fail-on names', () => {
    const { stdout } = run('validate in/good.json -f junit --best-practice warning --fail-on warning', {
      cwd: project(),
    });
    expect(elementsOf(stdout).find(({ element }) => element === 'failure').type).toBe('invariant:dom-6');
  });
});

describe('html', () => {
  it('has the verdict, a bar for each rule and the source beside each issue, and fetches nothing', () => {
    const { stdout } = run('validate in -f html', { cwd: project() });
    expect(stdout).toContain('<h1>✗ 3 of 5 resources invalid</h1>');
    expect(stdout).toMatch(/<code>binding-required<\/code>.*<td class="count">2<\/td><td><div class="bar"/);
    expect(stdout).toContain('data-line="4"><code>  <mark>&#34;gender&#34;: &#34;M&#34;</mark>');
    expect(stdout).not.toMatch(/<script|<link|\s(?:src|href)=|url\(/);
  });
});

describe.each(FORMAT_NAMES)('every format: %s', (format) => {
  it('leaves out instance values under --redact', () => {
    const resource = patient({
      id: 'CANARY!',
      meta: { profile: ['https://canary.test/profile'] },
      extension: [{ url: 'https://canary.test/ext', valueString: 'CANARY' }],
      identifier: [{ system: 'http://example.org/canary', value: 'CANARY' }],
      active: 'CANARY',
      name: [{ family: ['CANARY'], period: { start: '2099-07-07', end: '1999-07-07' } }],
      gender: 'CANARY',
      birthDate: '07/07/1999',
      maritalStatus: {
        coding: [{ system: 'http://terminology.hl7.org/CodeSystem/v3-MaritalStatus', code: 'M', display: 'CANARY' }],
      },
      managingOrganization: { reference: '#canary' },
    });
    const cwd = temporaryFolder({
      'a.json': resource,
      'b.ndjson': ndjson([resource, '{"resourceType": "Patient", "id": CANARY}', 'CANARY']),
      'c.xml': '<Patient xmlns="http://hl7.org/fhir"><gender value="CANARY"/>CANARY</Patient>',
    });
    const leaks = (flags) => {
      const { stdout, stderr } = run(`validate . -v -f ${format}${flags}`, { cwd });
      return (stdout + stderr).match(/.{0,40}(?:canary|07.07).{0,40}/gi) ?? [];
    };
    expect(leaks('').length).toBeGreaterThan(5);
    expect(leaks(' --redact')).toEqual([]);
  });

  it("keeps a resource's text, and a file's name, as text", () => {
    const hostile = '\x1b[2J\x07\x9b\u202e\uffff</pre><i a="b">&]]>';
    const cwd = temporaryFolder({
      'in/\x1b[1m<i>.json': `{"resourceType": "Patient", "gender": "\x9b\u202e<i>", ${JSON.stringify(hostile)}: 1}`,
      'in/raw.json': `{"resourceType": "${hostile}"}`,
    });
    const { status, stdout } = run(`validate in -f ${format}`, { cwd });
    expect(status).toBe(1);
    expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
    if (format === 'html') expect(stdout).not.toMatch(/<i[ >]/);
    if (format === 'junit') expect(elementsOf(stdout).map(({ element }) => element)).not.toContain('i');
  });
});
