import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

export const patient = (extra = {}) => ({ resourceType: 'Patient', id: 'p', gender: 'female', ...extra });

export const ndjson = (resources: (object | string)[], end = '\n') =>
  resources.map((resource) => (typeof resource === 'string' ? resource : JSON.stringify(resource)) + end).join('');

/** Every third is invalid, in one of two ways. Each takes about 1 kB, so a few hundred span several blocks. */
export function manyPatients(count: number) {
  const faults = [{ gender: 'M' }, {}, {}, { birthDate: '31/12/2024' }, {}, {}];
  const name = [{ text: 'Ünal 上田 '.repeat(70).trim() }];
  return Array.from({ length: count }, (_, index) => patient({ id: `p${index}`, name, ...faults[index % 6] }));
}

/** A Patient profile that requires one element. */
export function profileRequiring(element: string, url: string, extra = {}) {
  return {
    resourceType: 'StructureDefinition',
    url,
    name: 'OwnPatient',
    status: 'active',
    kind: 'resource',
    abstract: false,
    type: 'Patient',
    baseDefinition: 'http://hl7.org/fhir/StructureDefinition/Patient',
    derivation: 'constraint',
    differential: { element: [{ id: `Patient.${element}`, path: `Patient.${element}`, min: 1 }] },
    ...extra,
  };
}

const urlOf = (name: string) => pathToFileURL(createRequire(import.meta.url).resolve(name)).href;

/**
 * The files of a third party's realm. Its Patient needs a birthDate in guide 2.0.0 and a name in 1.0.0, or the element
 * that the setting `needs` names. It says on stderr when it is imported.
 */
export function thirdPartyRealm(name: string, folder = `node_modules/@acme/${name}`) {
  const url = `https://${name}.test/fhir/StructureDefinition/patient`;
  const profileName = `${name[0]!.toUpperCase()}${name.slice(1)}Patient`;
  const manifest = {
    name,
    title: `The ${name} guide`,
    jurisdiction: '001',
    fhirVersion: '4.0.1',
    canonicals: [`https://${name}.test/fhir`],
    versions: [{ version: '2.0.0' }, { version: '1.0.0' }],
    defaultProfiles: { Patient: profileName },
    settings: { needs: { description: 'The element that a Patient needs.', replaces: 'birthDate' } },
    sources: [],
  };
  const code = `
    import { compileDefinitions, DATA_FORMAT } from '${urlOf('@fhir-realms/core')}';
    import { r4 } from '${urlOf('@fhir-realms/fhir-r4')}';
    console.error('imported ${name}');
    const profile = (element, version) => JSON.parse(${JSON.stringify(JSON.stringify(profileRequiring('ELEMENT', url, { name: profileName, version: 'VERSION' })))}
      .replaceAll('ELEMENT', element).replace('VERSION', version));
    const make = (guideVersion, needs = guideVersion === '2.0.0' ? 'birthDate' : 'name') => ({
      format: DATA_FORMAT, name: '${name}', packageName: '@acme/${name}', base: r4,
      guideVersion, guideVersions: ['2.0.0', '1.0.0'],
      definitions: compileDefinitions([profile(needs, guideVersion)], r4.definitions),
      profiles: { ${profileName}: '${url}' }, defaultProfiles: { Patient: '${url}' }, proseRules: [], errata: [],
      at: (version) => make(version), with: (settings) => make(guideVersion, settings.needs),
    });
    export const realm = make('2.0.0');`;
  const exports = { '.': { types: './none.d.ts', import: './main.js' }, './realm.json': './realm.json' };
  const files = {
    [`${folder}/package.json`]: {
      name: `@acme/${name}`,
      version: '3.1.4',
      type: 'module',
      fhirRealm: './realm.json',
      exports,
    },
    [`${folder}/realm.json`]: manifest,
    [`${folder}/main.js`]: code,
  };
  return { url, files };
}
