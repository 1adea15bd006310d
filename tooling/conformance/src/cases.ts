import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createValidator, UsageError, type Issue, type Options } from '@fhir-realms/core';
import { r2b } from '@fhir-realms/fhir-r2b';
import { r4 } from '@fhir-realms/fhir-r4';

/** One of HL7's validator test cases, with the Java validator's recorded answer. */
export interface Case {
  id: string;
  module: string;
  fhirVersion: string;
  file: string;
  definitions: string[];
  profile: string | null;
  options: Options;
  valid: boolean;
  errors: { path: string; text: string }[];
}

export interface Outcome {
  testCase: Case;
  /** Absent where the validator refused to run, which agrees with no verdict. */
  valid: boolean | undefined;
  errors: Pick<Issue, 'rule' | 'path' | 'message'>[];
}

export function readCases(folder: string): Case[] {
  return JSON.parse(readFileSync(join(folder, 'cases.json'), 'utf8')) as Case[];
}

export function runCase(testCase: Case, folder: string): Outcome {
  const read = (name: string): Buffer => readFileSync(join(folder, 'files', name));
  try {
    const validator = createValidator({
      base: testCase.fhirVersion === r2b.fhirVersion ? r2b : r4,
      definitions: testCase.definitions.map(read),
      ...testCase.options,
    });
    const bytes = read(testCase.file);
    const inputs = testCase.file.endsWith('.ndjson') ? bytes.toString().trim().split('\n') : [bytes];
    const profiles = testCase.profile ? [testCase.profile] : [];
    const results = inputs.map((input) => validator.validate(input, { profiles }));
    const errors = results.flatMap(({ issues }) => issues.filter((issue) => issue.severity === 'error'));
    return { testCase, valid: results.every(({ valid }) => valid), errors };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return { testCase, valid: undefined, errors: [{ rule: 'refused', path: '', message: error.message }] };
  }
}
