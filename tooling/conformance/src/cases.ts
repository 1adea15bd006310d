import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createValidator, UsageError, type Input, type Issue, type Options } from '@fhir-realms/core';
import { loadPackages } from '@fhir-realms/core/node';
import { temporaryFolder, unpack } from './archive.js';
import { baseFor } from './bases.js';

/** One of HL7's validator test cases, with the Java validator's recorded answer. */
export interface Case {
  id: string;
  module: string;
  fhirVersion: string;
  file: string;
  definitions: string[];
  packages?: string[];
  /** The archives of the packages that lie in the package cache, by `id#version`. */
  cache?: Record<string, string>;
  profile: string | null;
  options: Options;
  valid: boolean;
  errors: { path: string | null; text: string }[];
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

async function packagesOf({ packages, cache = {} }: Case, files: string): Promise<Input[][]> {
  if (!packages) return [];
  const cacheFolder = temporaryFolder();
  for (const [name, archive] of Object.entries(cache)) unpack(join(files, archive), join(cacheFolder, name));
  const loaded = await loadPackages(packages, { cwd: files, cacheFolder });
  return loaded.packages.map(({ definitions }) => definitions.map(({ resource }) => resource));
}

export async function runCase(testCase: Case, folder: string): Promise<Outcome> {
  const read = (name: string): Buffer => readFileSync(join(folder, 'files', name));
  try {
    const validator = createValidator({
      base: baseFor(testCase.fhirVersion),
      packages: await packagesOf(testCase, join(folder, 'files')),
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
