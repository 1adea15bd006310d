import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Issue } from '@fhir-realms/core';
import { REFERENCE, validate, type SourceResult } from './run.js';

interface Recorded {
  example: string;
  path: string;
  text: string;
}

/** These take a terminology server, or knowing that a code system exists nowhere. */
const NEEDS_NETWORK = /snomed\.info|No definition could be found for URL/;

/** The published snapshots load, although the guide that they derive from is absent. */
export function validateExamples(version: string): SourceResult[] {
  const results = validate([`medme/${version}/examples`, '-ig', `medme/${version}/definitions`]);
  for (const { source, profiles } of results) {
    assert(
      profiles.some((profile) => profile.includes('/medme-pharmacy-')),
      `${source} met none of the profiles`,
    );
  }
  return results;
}

export function compareWithRecorded(version: string): string {
  const recorded = JSON.parse(
    readFileSync(join(REFERENCE, 'medme', version, 'hl7-validator-errors.json'), 'utf8'),
  ) as Recorded[];
  const results = validateExamples(version);
  const isOf = ({ source }: SourceResult, { example }: Recorded): boolean =>
    basename(source, '.json') === example.replace('/', '-');

  for (const error of recorded) {
    const issues = results.find((result) => isOf(result, error))?.issues ?? [];
    assert(
      issues.some((issue) => answers(issue, error)),
      `Missed at ${error.path}: ${error.text}`,
    );
  }
  for (const result of results) {
    for (const { rule, path } of result.issues.filter(({ severity }) => severity === 'error')) {
      const isRecorded = recorded.some((error) => isOf(result, error) && error.path.startsWith(path));
      assert(isRecorded, `HL7's validator has no error at or under ${path}, where we give ${rule}`);
    }
  }
  const unchecked = recorded.filter(({ text }) => NEEDS_NETWORK.test(text)).length;
  return `${recorded.length - unchecked} of ${recorded.length} recorded errors found; ${unchecked} reported as not checked`;
}

function answers({ severity, rule, path }: Issue, error: Recorded): boolean {
  if (NEEDS_NETWORK.test(error.text)) return rule.startsWith('not-checked') && error.path.startsWith(path);
  const key = /^Constraint failed: (?!ext-1)([\w-]+)/.exec(error.text)?.[1];
  return severity === 'error' && path === error.path && (key === undefined || rule === `invariant:${key}`);
}
