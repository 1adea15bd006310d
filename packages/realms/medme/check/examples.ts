// Holds the realm to the guide's own examples, and its published reading to what HL7's validator found in them.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createValidator, type Issue } from '@fhir-realms/core';
import { realm } from '@fhir-realms/medme';

interface RecordedError {
  example: string;
  path: string;
  text: string;
}

const REFERENCE = resolve('../../../../shared/reference/medme');
const RECORDED_VERSION = '0.9.24';

/** The Appointment has an extension with no value. */
const TRUE_ERRORS = ['Appointment/test-appointment-id Appointment.extension[2]'];

/** Errors that take SNOMED CT, or the knowledge that a URL leads nowhere. There we must say "not checked". */
const NEEDS_A_SERVER = /snomed\.info|^No definition could be found for URL/;

function issuesInExamples(version: string, errata: boolean): (Issue & { place: string })[] {
  const validator = createValidator({ realms: [realm.at(version)], errata });
  const folder = join(REFERENCE, version, 'examples');
  const files = readdirSync(folder);
  if (files.length === 0) throw new Error(`${folder} has no examples.`);
  return files.flatMap((file) => {
    const { issues, profiles } = validator.validate(readFileSync(join(folder, file)));
    if (!profiles.some((profile) => profile.endsWith(`|${version}`))) throw new Error(`${file} met no profile.`);
    const example = file.replace('-', '/').replace(/\.json$/, '');
    return issues.map((issue) => ({ ...issue, place: `${example} ${issue.path}` }));
  });
}

function differences(title: string, issues: ReturnType<typeof issuesInExamples>, expected: string[]): string[] {
  const errors = issues.filter(({ severity }) => severity === 'error');
  return [
    ...errors.filter(({ place }) => !expected.includes(place)).map((one) => `${title}: ${one.place}: ${one.message}`),
    ...expected
      .filter((one) => !errors.some(({ place }) => place === one))
      .map((one) => `${title}: no error at ${one}`),
  ];
}

function againstRecorded(): string[] {
  const file = join(REFERENCE, RECORDED_VERSION, 'hl7-validator-errors.json');
  const recorded = JSON.parse(readFileSync(file, 'utf8')) as RecordedError[];
  const placesOf = (needsServer: boolean): string[] =>
    recorded.filter(({ text }) => NEEDS_A_SERVER.test(text) === needsServer).map((one) => `${one.example} ${one.path}`);
  const [offline, online] = [placesOf(false), placesOf(true)];
  console.log(`medme: of HL7's errors, ${offline.length} must be ours and ${online.length} must be "not checked".`);

  const issues = issuesInExamples(RECORDED_VERSION, false);
  const unchecked = issues.filter(({ rule }) => rule === 'not-checked-code').map(({ place }) => place);
  const silent = online.filter((place) => !unchecked.includes(place.replace(/\.\w+$/, '')));
  return [...differences('As published', issues, offline), ...silent.map((place) => `Nothing is said of ${place}`)];
}

if (existsSync(REFERENCE)) {
  const faults = [
    ...realm.guideVersions.flatMap((version) => differences(version, issuesInExamples(version, true), TRUE_ERRORS)),
    ...againstRecorded(),
  ];
  for (const fault of faults) console.error(fault);
  console.log(`medme: ${faults.length} surprises in the examples of ${realm.guideVersions.join(' and ')}.`);
  process.exitCode = faults.length === 0 ? 0 : 1;
} else {
  console.log(`medme: examples not checked, because the reference material is not at ${REFERENCE}.`);
}
