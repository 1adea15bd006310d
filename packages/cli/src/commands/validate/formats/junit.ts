import type { Issue } from '@fhir-realms/core';
import { printableMarkup as escape } from '@fhir-realms/core/node';
import { placeOf, type Checked } from '../../../report/checked.js';
import { fails } from '../../../report/fail-on.js';
import type { ReportSettings } from '../../../report/settings.js';
import type { Format } from './format.js';

/** A suite for each file or block of lines, and a case for each resource. https://github.com/testmoapp/junitxml */
export const junit: Format = {
  render(batch, settings) {
    const failures = batch.filter((checked) => isFailure(checked, settings)).length;
    const cases = batch.map((checked) => caseOf(checked, settings));
    return suite(batch[0]?.source ?? '', `tests="${batch.length}" failures="${failures}" errors="0"`, cases);
  },
  async *assemble(parts, summary) {
    yield '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="fhir-realms">\n';
    yield* parts;
    for (const { source, reason } of summary.unreadable) {
      const error = `<error message="${escape(`Cannot read it: ${reason}.`)}"/>`;
      yield suite(source, 'tests="1" failures="0" errors="1"', [testCase(source, undefined, [error])]);
    }
    yield '</testsuites>\n';
  },
};

function isFailure({ result }: Checked, { failOn }: ReportSettings): boolean {
  return !result.valid || result.issues.some((issue) => fails(issue, failOn));
}

function caseOf({ source, line, result }: Checked, { failOn }: ReportSettings): string {
  const list = (issues: Issue[]): string => issues.map((issue) => describe(issue, source)).join('\n');
  const failing = result.issues.filter((issue) => fails(issue, failOn));
  const others = result.issues.filter((issue) => !fails(issue, failOn));
  const [first] = failing;
  return testCase(source, line, [
    first ? `<failure type="${escape(first.rule)}" message="${escape(first.message)}">${list(failing)}</failure>` : '',
    others.length > 0 ? `<system-out>${list(others)}</system-out>` : '',
  ]);
}

function describe({ line, column, severity, rule, path, message }: Issue, source: string): string {
  return escape(`${placeOf(source, line, column)} ${severity} ${rule}${path && ` at ${path}`}: ${message}`);
}

function suite(source: string, counts: string, cases: readonly string[]): string {
  return `  <testsuite name="${escape(source)}" ${counts}>\n${cases.join('')}  </testsuite>\n`;
}

function testCase(source: string, line: number | undefined, children: readonly string[]): string {
  const names = `name="${escape(placeOf(source, line))}" classname="${escape(source)}" file="${escape(source)}"`;
  return `    <testcase ${names}>${children.join('')}</testcase>\n`;
}
