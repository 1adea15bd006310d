import type { Issue } from '@fhir-realms/core';
import { readText, writeText } from '../files.js';
import { issueLine, lackedBy } from '../fixtures/expectation.js';
import { readTables, type Case } from '../fixtures/read.js';
import { fixtureRunner } from '../fixtures/run.js';
import { RealmError } from '../realm-error.js';
import { importRealm, type RealmFolder } from '../realm-folder.js';

/** Shows actual against expected issues, for the cases whose file, profile or name holds `filter`. */
export async function showFixtures(folder: RealmFolder, filter = ''): Promise<boolean> {
  const outcomes = await runCases(folder, filter);
  let failures = 0;
  for (const [{ fixture, profile, file, line, openLine }, actual] of outcomes) {
    const [missing, unexpected] = [lackedBy(actual, fixture.expected), lackedBy(fixture.expected, actual)];
    const fails = missing.length + unexpected.length > 0 || openLine !== undefined;
    if (fails) failures++;
    else if (!filter) continue;
    console.log(`${fails ? 'FAIL' : 'ok  '} ${file}:${line} ${fixture.name} (${profile} ${fixture.guideVersion})`);
    if (openLine !== undefined) console.log('  "?" is still to be filled in');
    for (const issue of missing) console.log(`  missing    ${issueLine(issue)}`);
    for (const issue of actual) {
      console.log(
        `  ${unexpected.includes(issue) ? 'unexpected' : 'expected  '} ${issueLine(issue)}: ${issue.message}`,
      );
    }
  }
  console.log(`${outcomes.length - failures} of ${outcomes.length} fixtures give what they expect.`);
  return failures === 0;
}

/** Replaces each `?` by the issues that its case gives now, for the author to read. */
export async function fillFixtures(folder: RealmFolder, filter = ''): Promise<boolean> {
  // One at a time, because a case inherits what is filled in above it.
  const realm = await importRealm(folder);
  const run = fixtureRunner(realm);
  for (;;) {
    const { cases } = readTables(folder, (version) => realm.at(version).profiles);
    const open = cases.find((candidate) => candidate.openLine !== undefined && matches(candidate, filter));
    if (open?.openLine === undefined) return true;
    const actual = run(open.fixture);
    const filled = [
      ...lackedBy(open.fixture.expected, actual).map(issueLine),
      ...lackedBy(actual, open.inherited)
        .filter((issue) => open.fixture.expected.includes(issue))
        .map((issue) => `without ${issueLine(issue)}`),
    ];
    const lines = readText(folder.root, open.file).split('\n');
    lines.splice(open.openLine - 1, 1, ...(filled.length > 0 ? filled : ['valid']).map((text) => `  ${text}`));
    writeText(folder.root, open.file, lines.join('\n'));
    console.log(`${open.file}:${open.line} ${open.fixture.name}: ${filled.join('; ') || 'valid'}`);
  }
}

async function runCases(folder: RealmFolder, filter: string): Promise<[Case, Issue[]][]> {
  const realm = await importRealm(folder);
  const run = fixtureRunner(realm);
  const cases = readTables(folder, (version) => realm.at(version).profiles).cases.filter((one) => matches(one, filter));
  if (filter && cases.length === 0) throw new RealmError(`No fixture's file, profile or name holds "${filter}".`);
  return cases.map((one) => [one, run(one.fixture)]);
}

function matches({ file, profile, fixture }: Case, filter: string): boolean {
  return [file, profile, fixture.name].some((text) => text.includes(filter));
}
