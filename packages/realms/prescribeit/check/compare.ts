// Compares the realm's rules with the fragments of Shared Health in HL7's test cases. `realm-kit compare` cannot: they
// are XML in the forms of two FHIR versions, under titles for names.
import { existsSync, readFileSync } from 'node:fs';
import {
  compileDefinitions,
  convert,
  listRealmRules,
  type FhirBase,
  type JsonObject,
  type Realm,
} from '@fhir-realms/core';
import { r4 } from '@fhir-realms/fhir-r4';
import { realm } from '@fhir-realms/prescribeit';

const REFERENCE = '../../../../shared/reference/prescribeit/';

function read(name: string, base: FhirBase): JsonObject {
  const source = readFileSync(REFERENCE + name, 'utf8');
  const { text, issues } = name.endsWith('.xml') ? convert(source, { base, to: 'json' }) : { text: source, issues: [] };
  if (text === undefined) throw new Error(`${name}: ${issues[0]?.message}`);
  return JSON.parse(text) as JsonObject;
}

function rulesOf(definitions: Realm['definitions'], urls: unknown[]): string[] {
  const { profiles, valueSets } = listRealmRules({ base: realm.base, definitions, proseRules: [], errata: [] });
  return [...profiles, ...valueSets]
    .filter(({ url }) => urls.includes(url))
    .flatMap(({ url, rules }) =>
      rules.map((rule) => [url, 'element' in rule ? rule.element : '', rule.text].join(' ')),
    );
}

if (existsSync(REFERENCE)) {
  const resources = [
    read('telus-address.xml', realm.base),
    read('telus-oo2-input.xml', r4),
    read('telus-states.json', r4),
  ];
  const urls = resources.map(({ url }) => url);
  const ours = rulesOf(realm.definitions, urls);
  const published = rulesOf(compileDefinitions(resources, realm.base.definitions), urls);
  const differences = [
    ...ours.filter((rule) => !published.includes(rule)).map((rule) => `only ours: ${rule}`),
    ...published.filter((rule) => !ours.includes(rule)).map((rule) => `only published: ${rule}`),
  ];
  console.log(
    [`prescribeit: ${differences.length} differences in ${published.length} rules`, ...differences].join('\n'),
  );
  if (differences.length > 0 || published.length === 0) process.exitCode = 1;
} else {
  console.log('prescribeit: not compared, because ../shared/reference/prescribeit is absent');
}
