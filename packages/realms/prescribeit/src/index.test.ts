import { readFileSync } from 'node:fs';
import { ANY_SYSTEM, createValidator, type Result } from '@fhir-realms/core';
import { profiles, realm, validate } from '@fhir-realms/prescribeit';
import { describe, expect, it } from 'vitest';

const fixture = (name: string) =>
  JSON.parse(readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url), 'utf8'));
const found = ({ issues }: Result, severity = 'error') =>
  issues.filter((issue) => issue.severity === severity).map(({ rule, path }) => `${rule} ${path}`);
const withExtension = (url: string, value: object) => ({ extension: [{ url, ...value }] });

const header = (source: object = {}) => ({
  resourceType: 'MessageHeader',
  id: 'header',
  timestamp: '2024-03-01T10:00:00-05:00',
  event: { system: 'https://fhir.infoway-inforoute.ca/CodeSystem/sharedmessageevents', code: '903' },
  source: { ...source, endpoint: 'https://clinic.test/fhir' },
  data: [{ reference: 'Practitioner/190000202' }],
});

describe('a message', () => {
  const message = (...resources: any[]) => ({
    resourceType: 'Bundle',
    type: 'message',
    entry: [header(), ...resources].map((resource) => ({
      fullUrl: `https://clinic.test/fhir/${resource.resourceType}/${resource.id}`,
      resource,
    })),
  });

  it('has the default profiles applied to its entries', () => {
    const [practitioner, organization] = [fixture('practitioner'), fixture('organization')];
    expect(found(validate(message(practitioner, organization)))).toEqual([]);
    expect(found(validate(message(practitioner, { ...organization, name: undefined })))).toEqual([
      'required Bundle.entry[2].resource',
    ]);
  });

  it("is not failed for lack of a practitioner's organization, which only the guide's prose expects", () => {
    expect(found(validate(message(fixture('practitioner'))))).toEqual([]);
  });
});

it.each([
  ['sharedservicetype', 'organization', 'sample-service', 'Organization.extension[0].extension[0].value.ofType(code)'],
  ['sharedservicestatus', 'organization', 'sample-status', 'Organization.extension[0].extension[1].value.ofType(code)'],
  ['sharedcontactpointsystem', 'organization', 'phone', 'Organization.telecom[0].system'],
  ['sharedorganizationtype', 'organization', 'OUTPHARM', 'Organization.type'],
  ['sharednameuse', 'practitioner', 'official', 'Practitioner.name[0].use'],
  ['sharedpractitionerrole', 'practitioner', 'physician', 'Practitioner.practitionerRole[0].role'],
])('checks %s against the value set that a user loads', (id, name, used, path) => {
  const against = (code: string) => {
    const valueSet = {
      resourceType: 'ValueSet',
      url: `https://fhir.infoway-inforoute.ca/ValueSet/${id}`,
      version: '20190415',
      compose: { include: [{ system: ANY_SYSTEM, concept: [{ code }] }] },
    };
    return createValidator({ realms: [realm], definitions: [valueSet] }).validate(fixture(name));
  };
  expect(against(used).issues.filter((issue) => issue.path === path)).toEqual([]);
  expect(found(against('another'))).toEqual([`binding-required ${path}`]);
});

it('lets a loaded profile of the same guide take the place of the default', () => {
  const claiming = (url: string) => {
    const profile = {
      resourceType: 'StructureDefinition',
      url,
      baseType: 'Practitioner',
      baseDefinition: 'http://hl7.org/fhir/StructureDefinition/Practitioner',
      derivation: 'constraint',
      differential: { element: [{ path: 'Practitioner' }] },
    };
    const validator = createValidator({ realms: [realm], definitions: [profile] });
    return found(validator.validate({ resourceType: 'Practitioner', id: '1', meta: { profile: [url] } }));
  };
  expect(claiming('http://sharedhealth.exchange/fhir/StructureDefinition/profile-practitioner')).toEqual([]);
  expect(claiming('https://clinic.test/StructureDefinition/staff')).toEqual(['required Practitioner']);
});

// A fixture needs a resource profile of the realm, and the realm has none that uses these.
describe('extensions', () => {
  const order = (extended: object) => ({
    resourceType: 'MedicationOrder',
    medicationCodeableConcept: { text: 'x' },
    ...extended,
  });

  it.each([
    [
      profiles.MessageHeaderApplicationId,
      header,
      { valueUri: 'urn:oid:2.999.1.12' },
      { valueString: '12' },
      'type-not-allowed',
    ],
    [profiles.MessageHeaderConformanceVersion, header, { valueString: '1.0' }, { valueDecimal: 1 }, 'type-not-allowed'],
    [
      profiles.MedicationOrderAdaptReason,
      order,
      { valueString: 'x'.repeat(1000) },
      { valueString: 'x'.repeat(1001) },
      'max-length',
    ],
    [
      profiles.MedicationOrderDispenseForLife,
      order,
      { valueBoolean: true },
      { valueString: 'yes' },
      'type-not-allowed',
    ],
    [profiles.MedicationOrderStopNotified, order, { valueBoolean: true }, { valueString: 'yes' }, 'type-not-allowed'],
    [profiles.MedicationOrderProtocol, order, { valueString: 'P1' }, { valueIdentifier: { value: 'P1' } }, 'required'],
  ])('%s', (url, holder, right, wrong, rule) => {
    expect(validate(holder(withExtension(url, right))).issues.filter(({ path }) => path.includes('extension'))).toEqual(
      [],
    );
    expect(found(validate(holder(withExtension(url, wrong))))).toEqual([
      expect.stringMatching(new RegExp(`^${rule} .*\\.extension\\[0]\\.value`)),
    ]);
  });

  it('warns of an application id that is no OID', () => {
    const result = validate(
      header(withExtension(profiles.MessageHeaderApplicationId, { valueUri: 'https://clinic.test' })),
    );
    expect(found(result, 'warning')).toContain(
      'guide:application-id-is-oid MessageHeader.source.extension[0].value.ofType(uri)',
    );
  });
});

describe('datatypes, in a profile of the user', () => {
  const ucum = 'http://unitsofmeasure.org';
  const coding = [{ system: 'https://clinic.test/codes', code: 'a' }];

  it.each([
    [
      profiles.SharedHealthDuration,
      'length',
      'Quantity',
      { value: 1, system: ucum, code: 'd' },
      { system: ucum, code: 'd' },
      'required Encounter.length',
    ],
    [
      profiles.SharedHealthReference,
      'patient',
      'Reference',
      { reference: 'Patient/1' },
      { display: 'x' },
      'required Encounter.patient',
    ],
    [
      profiles.SharedHealthCodeableConcept,
      'priority',
      'CodeableConcept',
      { coding },
      { text: 'x'.repeat(5001) },
      'max-length Encounter.priority.text',
    ],
    [
      profiles.SharedHealthCodeableConceptTextRequiredWithCode,
      'priority',
      'CodeableConcept',
      { coding, text: 'x' },
      { coding },
      'required Encounter.priority',
    ],
  ])('%s', (url, name, code, right, wrong, error) => {
    const profile = {
      resourceType: 'StructureDefinition',
      url: 'https://clinic.test/StructureDefinition/visit',
      type: 'Encounter',
      baseDefinition: 'http://hl7.org/fhir/StructureDefinition/Encounter',
      differential: { element: [{ path: `Encounter.${name}`, type: [{ code, profile: [url] }] }] },
    };
    const validator = createValidator({ realms: [realm], definitions: [profile] });
    const errors = (value: object) =>
      found(
        validator.validate(
          { resourceType: 'Encounter', status: 'finished', [name]: value },
          { profiles: [profile.url] },
        ),
      );
    expect([errors(right), errors(wrong)]).toEqual([[], [error]]);
  });
});
