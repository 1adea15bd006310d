import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { BAD, compile, fhirRealms, GOOD, projectWith, realmNames, verdict } from './project.js';
import { evaluate, run, write } from './shell.js';
import { wardRealm } from './ward.js';

const REALM = '@fhir-realms/openelis';
const PATIENTS = `const [good, bad] = [${JSON.stringify(GOOD)}, ${JSON.stringify(BAD)}];`;

describe.each(['npm', 'pnpm'] as const)('under %s', (manager) => {
  describe('a realm alone', () => {
    let project: string;
    beforeAll(async () => void (project = await projectWith([REALM], manager)));

    test('brings core and its base, and no other realm, build tool or HL7 package', () => {
      const installed = readdirSync(join(project, 'node_modules'), { recursive: true, encoding: 'utf8' })
        .map((path) => /(?:^|node_modules\/)((?:@[^/]+\/)?[^/]+)\/package\.json$/.exec(path)?.[1] ?? '')
        .filter((name) =>
          /^@fhir-realms|^hl7\.|sushi|fhir-package-loader|^(?:esbuild|typescript|vite.*|turbo)$/.test(name),
        );
      expect([...new Set(installed)].sort()).toEqual(['@fhir-realms/core', '@fhir-realms/fhir-r4', REALM]);
    });

    test('validates from JavaScript, and ships its fixtures', async () => {
      const imports = `import { validate } from '${REALM}'; import { fixtures } from '${REALM}/fixtures'; ${PATIENTS}`;
      const verdicts = '[validate(good).valid, validate(bad).valid, fixtures.length > 0]';
      expect(await evaluate(project, imports, verdicts)).toEqual([true, false, true]);
    });

    test('validates from zod', async () => {
      const imports = `import { OpenELISPatient } from '${REALM}/zod'; ${PATIENTS}`;
      const results = '[OpenELISPatient.parse(good) === good, OpenELISPatient.safeParse(bad).error.issues]';
      expect(await evaluate(project, imports, results)).toMatchObject([
        true,
        [{ path: ['gender'], params: { rule: 'binding-required' } }],
      ]);
    });

    test('loads zod only for its zod entry', async () => {
      write(project, {
        'no-zod.mjs': `export const resolve = (name, context, next) =>
          /^zod/.test(name) ? Promise.reject(new Error('zod was loaded')) : next(name, context);`,
      });
      const imports = `import { register } from 'node:module'; register('./no-zod.mjs', import.meta.url);
        const load = (name) => import(name).then(() => 'loaded', ({ message }) => message);`;
      const results = `[await load('${REALM}'), await load('${REALM}/zod')]`;
      expect(await evaluate(project, imports, results)).toEqual(['loaded', 'zod was loaded']);
    });

    test('can be required', async () => {
      const script = `${PATIENTS} console.log(require('${REALM}').validate(good).valid,
        require('${REALM}/zod').OpenELISPatient.safeParse(bad).success)`;
      expect(await run(project, ['node', '--input-type=commonjs', '--eval', script])).toBe('true false\n');
    });
  });

  describe("with the command line, a third party's realm, and the user's own zod and @types/fhir", () => {
    let project: string;
    beforeAll(async () => {
      const others = { 'ward-rules': `file:${await wardRealm()}`, zod: '4.1.12', '@types/fhir': '0.0.44' };
      project = await projectWith([REALM, '@fhir-realms/cli'], manager, others);
    });

    test('validates from TypeScript', async () => {
      write(project, {
        'main.ts': `import type { Patient } from 'fhir/r4.js';
          import * as z from 'zod';
          import { profiles, validate } from '${REALM}';
          import { fixtures } from '${REALM}/fixtures';
          import { OpenELISPatient } from '${REALM}/zod';
          const good: OpenELISPatient = ${JSON.stringify(GOOD)};
          const Order = z.object({ patient: OpenELISPatient });
          const order: z.infer<typeof Order> = Order.parse({ patient: good });
          const patient: Patient = order.patient;
          // @ts-expect-error
          const bad: z.infer<typeof Order> = { patient: { resourceType: 'Patient' } };
          const { valid } = validate(patient, { profiles: [profiles.OpenELISPatient] });
          const paths = Order.safeParse(bad).error?.issues.map(({ path }) => path.join('.'));
          console.log(valid, paths?.includes('patient.name'), typeof fixtures[0]?.valid);`,
      });
      expect(await compile(project, ['main.ts'])).toBe('');
      expect(await run(project, ['node', 'main.js'])).toBe('true true boolean\n');
    });

    test('validates from the command line', async () => {
      expect(await verdict(project, 'good.json --realm openelis')).toEqual([0]);
      expect(await verdict(project, 'bad.json')).toEqual([1, 'binding-required Patient.gender']);
    });

    test('finds both realms', async () => {
      expect(realmNames((await fhirRealms(project, 'realms --format json')).stdout)).toEqual(['openelis', 'ward']);
      expect(await verdict(project, 'good.json --realm ward')).toEqual([1, 'required Patient']);
    });
  });
});
