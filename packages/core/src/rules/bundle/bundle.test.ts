import { describe, expect, test } from 'vitest';
import { errors, found, validate } from '../../testing/validate.js';

const SERVER = 'https://realms.test/fhir';
const urn = (digit: number) => `urn:uuid:0f0e0d0c-0b0a-4908-8706-05040302010${digit}`;
const patient = { resourceType: 'Patient', id: 'p' };
const bundle = (type: string, entry: object[], rest: object = {}) => ({ resourceType: 'Bundle', type, entry, ...rest });
const about = (reference: string) => ({ resourceType: 'Basic', id: 'b', code: { text: 'x' }, author: { reference } });

test.each([
  [{ resource: patient }, ['full-url Bundle.entry[0]']],
  [{ fullUrl: 'Patient/p', resource: patient }, ['full-url Bundle.entry[0]']],
  [{ fullUrl: `${SERVER}/Patient/q`, resource: patient }, ['full-url Bundle.entry[0]']],
  [{ fullUrl: `${SERVER}/Patient/p`, resource: { resourceType: 'Patient' } }, ['full-url Bundle.entry[0]']],
  [{ fullUrl: `${SERVER}/Patient/p`, resource: patient }, []],
  [{ fullUrl: urn(1), resource: patient }, []],
])('the entry %j', (entry, expected) => expect(errors(bundle('collection', [entry]))).toEqual(expected));

describe('references between entries', () => {
  const device = { resourceType: 'Device', id: 'd', meta: { versionId: '2' } };
  const AUTHOR = 'Bundle.entry[0].resource.author';

  test.each(['Device/d', 'Device/d/_history/2', `${SERVER}/Device/d`, `${SERVER}/Device/d/_history/2`])(
    '%s resolves',
    (reference) => {
      const entries = [
        { fullUrl: `${SERVER}/Basic/b`, resource: about(reference) },
        { fullUrl: `${SERVER}/Device/d`, resource: device },
      ];
      expect(errors(bundle('collection', entries))).toEqual([`reference-type ${AUTHOR}`]);
    },
  );

  test('Type/id between urn:uuid entries does not resolve, and the near miss is named', () => {
    const result = validate(
      bundle('collection', [
        { fullUrl: urn(1), resource: about('Patient/p') },
        { fullUrl: urn(2), resource: patient },
      ]),
    );
    expect([found(result), found(result, 'warning')]).toEqual([[], [`bundle-reference ${AUTHOR}`]]);
    expect(result.issues.find(({ severity }) => severity === 'warning')?.message).toContain(urn(2));
  });

  test('a relative reference needs a form and a base', () => {
    const request = { method: 'POST', url: 'Basic' };
    expect(errors(bundle('collection', [{ fullUrl: urn(1), resource: about('p') }]))).toEqual([
      `reference-form ${AUTHOR}`,
    ]);
    expect(errors(bundle('transaction', [{ request, resource: about('Patient/p') }]))).toEqual([
      `bundle-reference-base ${AUTHOR}`,
    ]);
    expect(errors(bundle('transaction', [{ request, fullUrl: urn(1), resource: about('Patient?name=Ito') }]))).toEqual(
      [],
    );
  });
});

describe('documents', () => {
  const composition = (reference: string) => ({
    fullUrl: urn(1),
    resource: {
      resourceType: 'Composition',
      status: 'final',
      type: { text: 'x' },
      date: '2024',
      title: 'x',
      author: [{ reference }],
    },
  });
  const author = { fullUrl: urn(2), resource: patient };
  const document = (entries: object[], rest: object = {}) =>
    bundle('document', entries, {
      identifier: { system: SERVER, value: '1' },
      timestamp: '2024-01-01T00:00:00Z',
      ...rest,
    });

  test('hold what the Composition refers to, and nothing unrelated', () => {
    expect(errors(document([composition(urn(2)), author]))).toEqual([]);
    expect(errors(document([composition(urn(2))]))).toEqual(['bundle-reference Bundle.entry[0].resource.author[0]']);
    expect(errors(document([composition('Patient/p'), author]))).toEqual([
      'bundle-reference Bundle.entry[0].resource.author[0]',
      'bundle-unreachable Bundle.entry[1]',
    ]);
  });

  test('may hold an entry that only refers to them, with a warning', () => {
    const result = validate(document([composition(urn(2)), author, { fullUrl: urn(3), resource: about(urn(2)) }]));
    expect([found(result), found(result, 'warning')]).toEqual([[], ['bundle-unreachable Bundle.entry[2]']]);
  });

  test('start with the Composition, and have no pages', () => {
    expect(errors(document([author, composition(urn(2))]))).toContain('bundle-first-entry Bundle.entry[0].resource');
    expect(errors(document([composition(urn(2)), author], { link: [{ relation: 'next', url: SERVER }] }))).toEqual([
      'bundle-link Bundle.link[0].relation',
    ]);
  });
});

test.each([
  ['match', patient, []],
  ['match', { resourceType: 'Device', id: 'd' }, ['search-entry Bundle.entry[0].resource']],
  ['include', { resourceType: 'Device', id: 'd' }, []],
  ['include', { resourceType: 'Device' }, ['search-entry Bundle.entry[0].resource']],
  ['outcome', patient, ['search-entry Bundle.entry[0].resource']],
])('a search for patients with a %s of %j', (mode, resource, expected) => {
  const link = [{ relation: 'self', url: `${SERVER}/Patient?name=Ito` }];
  expect(errors(bundle('searchset', [{ fullUrl: urn(1), search: { mode }, resource }], { link }))).toEqual(expected);
});

test('a reference to two versions of a resource is ambiguous', () => {
  const versions = ['1', '2'].map((versionId) => ({ fullUrl: urn(1), resource: { ...patient, meta: { versionId } } }));
  expect(errors(bundle('collection', [{ fullUrl: urn(2), resource: about(urn(1)) }, ...versions]))).toEqual([
    'bundle-reference-ambiguous Bundle.entry[0].resource.author',
  ]);
});

test('the outcome of a search needs a fullUrl too', () => {
  const resource = { resourceType: 'OperationOutcome', issue: [{ severity: 'warning', code: 'not-found' }] };
  expect(errors(bundle('searchset', [{ search: { mode: 'outcome' }, resource }]))).toEqual([
    'full-url Bundle.entry[0]',
  ]);
});

test.each([
  [
    'Patient/p/_history/1',
    `${SERVER}/Patient/p`,
    { versionId: '2' },
    'version "1" is asked for, and its meta.versionId is "2"',
  ],
  ['Patient/p/_history/1', `${SERVER}/Patient/p`, undefined, 'it has no meta.versionId'],
  ['Patient/p', urn(1), undefined, `its fullUrl is "${urn(1)}"`],
  ['Patient/p', undefined, undefined, 'it has none. Give it one'],
])('%s misses the entry %s, and the message says why', (reference, fullUrl, meta, advice) => {
  const entries = [
    { fullUrl: `${SERVER}/Basic/b`, resource: about(reference) },
    { fullUrl, resource: { ...patient, meta } },
  ];
  expect(validate(bundle('collection', entries)).issues.find(({ rule }) => rule === 'bundle-reference')).toMatchObject({
    path: 'Bundle.entry[0].resource.author',
    message: expect.stringContaining(advice),
  });
});

test.each([
  { resource: about('Patient/p'), request: { method: 'POST', url: 'Basic' } },
  {
    fullUrl: `${SERVER}/Patient/p`,
    resource: { resourceType: 'Parameters' },
    request: { method: 'PATCH', url: 'Patient/p' },
  },
])('a request that only HL7’s validator rejects is said to be such: $request.method', (entry) => {
  const { issues } = validate(bundle('transaction', [entry]));
  expect(issues.filter(({ severity }) => severity === 'error').map(({ message }) => message)).toEqual([
    expect.stringContaining('stricter than the specification'),
  ]);
});

test('a response should have an HTTP code, and an OperationOutcome', () => {
  const entries = [{ response: { status: 'Created', outcome: patient } }, { response: { status: '201 Created' } }];
  expect(found(validate(bundle('batch-response', entries)), 'warning')).toEqual([
    'bundle-response Bundle.entry[0].response.outcome',
    'bundle-response Bundle.entry[0].response.status',
  ]);
});
