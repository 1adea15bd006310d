import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { readText } from './files.js';
import { measureCoverage } from './fixtures/coverage.js';
import { issueLine } from './fixtures/expectation.js';
import { readTables } from './fixtures/read.js';
import { fixtureRunner } from './fixtures/run.js';
import { importRealm, openRealm } from './realm-folder.js';
import { rulesFile, rulesText } from './rules/list.js';
import { testZod } from './typing/test-zod.js';

/** Declares a built realm's tests: its fixtures, their coverage, its schemas and its lists of rules. Call it from a file in `src/`. */
export function testRealm(testFileUrl: string): void {
  const folder = openRealm(fileURLToPath(new URL('..', testFileUrl)));
  describe(folder.manifest.name, async () => {
    const realm = await importRealm(folder);
    const tables = readTables(folder, (version) => realm.at(version).profiles);
    const run = fixtureRunner(realm);

    for (const { fixture, profile, file, line, openLine } of tables.cases) {
      test(`${profile} ${fixture.guideVersion}: ${fixture.name}`, () => {
        const place = `${file}:${line}`;
        expect(openLine, `${place} still has a "?"`).toBeUndefined();
        expect(run(fixture).map(issueLine).sort(), place).toEqual(fixture.expected.map(issueLine).sort());
      });
    }

    testZod(folder, realm, tables);

    for (const name of folder.manifest.fullyCovered ?? []) {
      test(`a fixture breaks each constraint of ${name}`, () => {
        expect(measureCoverage(realm, tables, name).faults).toEqual([]);
      });
    }

    for (const version of realm.guideVersions) {
      const file = rulesFile(version);
      test(`${file} is up to date`, () => {
        const kept = existsSync(join(folder.root, file)) ? readText(folder.root, file) : '';
        expect(kept, 'Run "pnpm realm-kit rules" in the realm, and read the change').toBe(rulesText(realm.at(version)));
      });
    }
  });
}
