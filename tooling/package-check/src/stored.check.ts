// What users stored with an earlier release opens, whole, in this one.
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMMAND, RELEASES } from './releases.js';
import { attempt, CHECKOUT, evaluate, newFolder, readJson } from './shell.js';

interface Summary {
  resources: number;
  groups: { severity: string; rule: string; path: string; count: number }[];
  suppressions: { count: number }[];
}

const withoutWords = ({ groups, ...rest }: Summary): object => ({
  ...rest,
  groups: groups.map(({ severity, rule, path, count }) => ({ severity, rule, path, count })),
});

test.runIf(RELEASES.length === 0)('stored files', ({ skip }) => skip('../shared/released is absent'));

describe.each(RELEASES)('%s', (release) => {
  const stored = [1, 2].map((shard) => readJson<Summary>(release, `summary-${shard}.json`));

  test('its realm gives its verdicts on this core', async () => {
    const project = newFolder({ 'package.json': { type: 'module' } });
    cpSync(join(release, 'realm-co-core/index.js'), join(project, 'realm.js'));
    symlinkSync(join(CHECKOUT, 'node_modules'), join(project, 'node_modules'), 'junction');
    const setup = `import { validate } from './realm.js';
      const location = ${JSON.stringify(readJson(release, 'realm-co-core/location.json'))};
      const faults = (input) => validate(input).issues.flatMap((one) => one.severity === 'information' ? [] : one.rule + ' ' + one.path);`;
    const phone = `{ ...location, telecom: location.telecom.map((one) => ({ ...one, value: '1' })) }`;
    expect(
      await evaluate(project, setup, `[location, { ...location, name: undefined }, ${phone}].map(faults)`),
    ).toEqual([[], ['required Location'], expect.arrayContaining(['guide:phone-syntax Location.telecom[0].value'])]);
  });

  test.each([1, 2])('its configuration gives its summary of shard %i', async (shard) => {
    const { stdout } = await attempt(release, [
      ...COMMAND,
      'validate',
      'data',
      '--shard',
      `${shard}/2`,
      '-f',
      'summary',
    ]);
    expect(withoutWords(JSON.parse(stdout) as Summary)).toEqual(withoutWords(stored[shard - 1] as Summary));
  });

  test('its summaries merge, losing nothing', async () => {
    const { status, stdout } = await attempt(release, [
      ...COMMAND,
      'merge',
      'summary-1.json',
      'summary-2.json',
      '-f',
      'summary',
    ]);
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      resources: 2,
      groups: stored.flatMap(({ groups }) => groups),
      suppressions: stored[0]?.suppressions,
    });
  });
});
