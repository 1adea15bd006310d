import { expect, it } from 'vitest';
import { run, temporaryFolder } from '../../testing/command.js';
import { ndjson, patient, thirdPartyRealm } from '../../testing/resources.js';

// The realm's Patient needs a name in 1.0.0, and a birthDate in 2.0.0.
const [named, born] = [{ name: [{ text: 'Aki' }] }, { birthDate: '2000' }];

function diff(line) {
  const cwd = temporaryFolder({
    ...thirdPartyRealm('north').files,
    'in/named.json': patient(named),
    'in/born.json': patient(born),
    'in/package.json': { name: 'not FHIR' },
    'in/more.ndjson': ndjson([patient({ ...named, ...born }), patient(), patient(named)]),
  });
  return run(`diff ${line}`, { cwd });
}

it('lists each change with its direction, and exits 0', () => {
  const { status, stdout } = diff('north@1.0.0 north');
  expect(status).toBe(0);
  expect(stdout).toContain(
    'NorthPatient\n  looser    Patient.name  1..* → 0..*\n  stricter  Patient.birthDate  0..1 → 1..1\n',
  );
  expect(stdout).toContain('2 changes: 1 stricter, 1 looser.');
});

it('lists the resources whose verdict changes, with their errors', () => {
  const { status, stdout } = diff('north@1.0.0 north@2.0.0 in --format json');
  const errors = (name) => [{ rule: 'required', message: expect.stringContaining(name) }];
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    before: { realm: 'north', guideVersion: '1.0.0' },
    changes: [
      { definition: { name: 'NorthPatient' }, element: 'Patient.name', kind: 'cardinality' },
      { direction: 'stricter' },
    ],
    files: {
      broken: [
        { source: 'in/more.ndjson', line: 3, errors: errors('birthDate') },
        { source: 'in/named.json', errors: errors('birthDate') },
      ],
      mended: [{ source: 'in/born.json', errors: errors('name') }],
      validUnderBoth: 1,
      invalidUnderBoth: 1,
    },
  });
  expect(diff('north@1.0.0 north in').stdout).toMatch(
    /but not under north 2\.0\.0\n\n✗ in\/more\.ndjson:3\n +error +Patient/,
  );
});

it.each([
  ['north@1.0.0 north in/born.json', 0],
  ['north@1.0.0 north --fail-on stricter', 1],
  ['north north --fail-on change', 0],
  ['north@1.0.0 north in/named.json absent.json', 2],
  ['north@3 north', 2],
  ['north prescribeit', 2],
])('%s exits %i', (line, status) => {
  expect(diff(line).status).toBe(status);
});

it('says when a resource pins a version', () => {
  const cwd = temporaryFolder();
  run('example Appointment --realm medme@0.9.24 -o a.json', { cwd });
  const { stdout } = run('diff medme@0.9.24 medme@0.9.25 a.json', { cwd });
  expect(stdout).toMatch(/looser +Appointment\.status[^]*stricter +Appointment\.participant[^]*named a version/);
});
