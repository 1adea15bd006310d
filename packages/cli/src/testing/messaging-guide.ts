import { tgz } from '../../../core/src/node/testing/tgz.js';

// An invented messaging guide on FHIR 1.4.0, in three packages that depend on each other.

const VOCABULARY = 'https://vocabulary.test/fhir';
export const COMMON = 'https://common.test/fhir/StructureDefinition';
export const ERX = 'https://erx.test/fhir/StructureDefinition';

/** As in the published packages: a byte-order mark on each file, an index, and the wrong `fhirVersion`. */
function pack(name: string, dependencies: object, resources: any[]) {
  const fileOf = ({ resourceType, id }) => `${resourceType}-${id}.json`;
  return tgz({
    'package/package.json': {
      name,
      version: '5.0.3',
      type: 'fhir.ig',
      'fhir-version-list': ['1.4.0'],
      dependencies: { 'hl7.fhir.r2b.core': '1.4.0', ...dependencies },
    },
    'package/.index.json': { 'index-version': 1, files: resources.map((one) => ({ filename: fileOf(one) })) },
    'package/other/spec.internals': '{}',
    ...Object.fromEntries(resources.map((one) => [`package/${fileOf(one)}`, `\uFEFF${JSON.stringify(one)}`])),
  });
}

export function legacyProfile(base: string, id: string, type: string, elements: object[], extra = {}) {
  return {
    resourceType: 'StructureDefinition',
    id,
    url: `${base}/${id}`,
    name: id,
    status: 'active',
    fhirVersion: '1.6.0',
    kind: 'resource',
    abstract: false,
    baseType: type,
    baseDefinition: `http://hl7.org/fhir/StructureDefinition/${type}`,
    derivation: 'constraint',
    differential: { element: [{ path: type }, ...elements] },
    ...extra,
  };
}

export async function guidePackages() {
  const regions = {
    resourceType: 'ValueSet',
    id: 'regions',
    url: `${VOCABULARY}/ValueSet/regions`,
    status: 'active',
    expansion: {
      identifier: 'urn:uuid:5b1f0c52-7d0e-4a0b-9d55-0c7c1e2f3a01',
      timestamp: '2020-01-01T00:00:00Z',
      contains: ['NO', 'SO'].map((code) => ({ system: `${VOCABULARY}/CodeSystem/regions`, code })),
    },
  };
  const binding = { strength: 'required', valueSetReference: { reference: regions.url } };
  const address = legacyProfile(COMMON, 'address', 'Address', [{ path: 'Address.state', binding }], {
    kind: 'datatype',
  });
  const patient = legacyProfile(COMMON, 'patient', 'Patient', [
    { path: 'Patient.birthDate', min: 1 },
    { path: 'Patient.address', type: [{ code: 'Address', profile: [address.url] }] },
  ]);
  const order = legacyProfile(ERX, 'order', 'MedicationOrder', [{ path: 'MedicationOrder.dateWritten', min: 1 }]);
  const entry = (name: string, type: string, profile?: string) => [
    { path: 'Bundle.entry', name, min: 1, max: '1' },
    { path: 'Bundle.entry.resource', min: 1, type: [{ code: type, ...(profile && { profile: [profile] }) }] },
  ];
  const message = legacyProfile(ERX, 'message', 'Bundle', [
    { path: 'Bundle.type', fixedCode: 'message' },
    { path: 'Bundle.entry', slicing: { discriminator: ['resource.@type'], rules: 'open' } },
    ...entry('header', 'MessageHeader'),
    ...entry('order', 'MedicationOrder', order.url),
    ...entry('patient', 'Patient', patient.url),
  ]);
  return {
    'infowayvocab.tgz': await pack('test.vocabulary', {}, [regions]),
    'package-common.tgz': await pack('test.common', { 'test.vocabulary': '5.0.3' }, [address, patient]),
    'package-erx.tgz': await pack('test.erx', { 'test.common': '5.0.3', 'test.vocabulary': '5.0.3' }, [order, message]),
  };
}

const uuid = (last: number) => `urn:uuid:0c3f6a1e-52b7-4d8e-a1f0-7e5d9b2c400${last}`;

export function messageBundle({ state = 'NO', dateWritten = '<dateWritten value="2024-03-01"/>' } = {}) {
  return `<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="m1"/>
  <meta><profile value="${ERX}/message"/></meta>
  <type value="message"/>
  <entry>
    <fullUrl value="${uuid(1)}"/>
    <resource>
      <MessageHeader>
        <timestamp value="2024-03-01T09:30:00Z"/>
        <event><system value="https://erx.test/fhir/CodeSystem/events"/><code value="101"/></event>
        <source><endpoint value="https://clinic.test/fhir"/></source>
        <data><reference value="${uuid(2)}"/></data>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="${uuid(2)}"/>
    <resource>
      <MedicationOrder>
        <medicationCodeableConcept><text value="Invented 5 mg tablet"/></medicationCodeableConcept>
        <patient><reference value="${uuid(3)}"/></patient>
        ${dateWritten}
      </MedicationOrder>
    </resource>
  </entry>
  <entry>
    <fullUrl value="${uuid(3)}"/>
    <resource>
      <Patient>
        <birthDate value="1980-05-17"/>
        <address><state value="${state}"/></address>
      </Patient>
    </resource>
  </entry>
</Bundle>
`;
}
