import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { BAD, GOOD, projectWith } from './project.js';
import { attempt, readText, write } from './shell.js';

const VITE = join(import.meta.dirname, '../node_modules/.bin/vite');

// Each of these needs a library that is loaded on first use.
const XML = '<Patient xmlns="http://hl7.org/fhir"><language value="xx-QQQ"/><gender value="F"/></Patient>';
const WEIGHT = { value: 1, system: 'http://unitsofmeasure.org', code: 'kilo/gram' };
const OBSERVATION = { resourceType: 'Observation', status: 'final', code: { text: 'Mass' }, valueQuantity: WEIGHT };
const EXPRESSION = "(1 'kg').toQuantity('g').toString() | (1 | 2).aggregate($this + $total, 0).sqrt().round(1)";

test("a realm bundles with Vite, and the bundle validates without Node's globals", async () => {
  const project = await projectWith(['@fhir-realms/openelis']);
  write(project, {
    'vite.config.js': 'export default { build: { modulePreload: false, chunkSizeWarningLimit: Infinity } };',
    'index.html': '<script type="module" src="./main.js"></script>',
    'main.js': `import { evaluateFhirPath } from '@fhir-realms/core';
      import { realm, validate } from '@fhir-realms/openelis';
      import { OpenELISPatient } from '@fhir-realms/openelis/zod';
      const [good, bad, xml, observation, expression] = ${JSON.stringify([GOOD, BAD, XML, OBSERVATION, EXPRESSION])};
      const errors = (input) => validate(input).issues.flatMap(({ severity, path }) => (severity === 'error' ? path : []));
      report(JSON.stringify({
        good: errors(JSON.stringify(good)),
        bad: errors(new TextEncoder().encode(JSON.stringify(bad))),
        xml: errors(xml),
        units: errors(observation),
        zod: [good, bad].map((one) => OpenELISPatient.safeParse(one).success),
        fhirpath: evaluateFhirPath(expression, good, { realms: [realm] }).values,
      }));`,
  });
  // Vite warns of each Node module that it has to leave out.
  expect(await attempt(project, [VITE, 'build', '--logLevel', 'warn'])).toEqual({ status: 0, stdout: '', stderr: '' });

  const [bundle = '', ...others] = readdirSync(join(project, 'dist/assets'));
  expect(others).toEqual([]);
  let results: unknown;
  const globals = { atob, btoa, TextDecoder, TextEncoder, URL, report: (text: string) => (results = JSON.parse(text)) };
  const withoutEval = { contextCodeGeneration: { strings: false } };
  runInNewContext(`'use strict';${readText(project, 'dist/assets', bundle)}`, globals, withoutEval);
  expect(results).toEqual({
    good: [],
    bad: ['Patient.gender'],
    xml: expect.arrayContaining(['Patient.language', 'Patient.gender']),
    units: expect.arrayContaining([expect.stringContaining('Observation.value.ofType(Quantity)')]),
    zod: [true, false],
    fhirpath: ["1000 'g'", 1.7],
  });
});
