import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { errors, placedErrors, validate } from '../testing/validate.js';
import { FHIR, narrated, patientXml, XHTML } from '../testing/xml.js';
import { declaredProfiles, decodeText } from './index.js';

const json = '{\n"resourceType": "Patient",\n"gender": "Жен"\n}\n';
const xml = `<?xml version="1.0" encoding="UTF-8"?>\n${patientXml('\n<gender value="Жен"/>\n')}\n`;
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const windows1251 = (text: string) => Buffer.from(text.replace('Жен', '\xc6\xe5\xed'), 'latin1');

describe.each([
  ['JSON', json],
  ['XML', xml],
])('%s as people save it', (_, text) => {
  it.each<[string, unknown]>([
    ['UTF-8', Buffer.from(text)],
    ['an ArrayBuffer', new TextEncoder().encode(text).buffer],
    ['a DataView', new DataView(new TextEncoder().encode(`__${text}`).buffer, 2)],
    ['UTF-8 with a byte-order mark', Buffer.from(`\uFEFF${text}`)],
    ['a string with a byte-order mark', `\uFEFF${text}`],
    ['UTF-16LE', utf16(`\uFEFF${text.replace('UTF-8', 'UTF-16')}`)],
    ['UTF-16BE', utf16(`\uFEFF${text}`).swap16()],
    ['UTF-16LE with no mark', utf16(text)],
    ['UTF-16BE with no mark', utf16(text).swap16()],
    ['UTF-8 that says it is UTF-16', Buffer.from(text.replace('UTF-8', 'utf-16'))],
    ['CRLF', text.replaceAll('\n', '\r\n')],
  ])('%s gives the result of clean text', (_, input) => {
    expect(validate(input)).toEqual(validate(text));
    expect(placedErrors(input)).toEqual(['binding-required Patient.gender 3:1']);
  });
});

describe('legacy code pages', () => {
  it('are read where XML declares them', () => {
    expect(validate(windows1251(xml.replace('UTF-8', 'windows-1251')))).toEqual(validate(xml));
    expect(decodeText(Buffer.from("<?xml version='1.0' encoding='ISO-8859-1'?>\xe9", 'latin1'))).toMatch(/é$/);
    expect(decodeText(Buffer.from('<?xml version="1.0" encoding="windows-1252"?>\x80\x92', 'latin1'))).toMatch(/€’$/);
  });

  it('are refused at the first bad byte otherwise', () => {
    expect(placedErrors(windows1251(json))).toEqual(['input-encoding 3:12']);
    expect(placedErrors(windows1251(xml))).toEqual(['input-encoding 3:16']);
    expect(placedErrors(Buffer.from([...Buffer.from('{"\uFFFD":\n"'), 0xe9, 0x22, 0x7d]))).toEqual([
      'input-encoding 2:2',
    ]);
  });
});

it.each<[unknown, string, string]>([
  ['', 'input-empty', 'empty'],
  [Buffer.from('\uFEFF \r\n'), 'input-empty', 'empty'],
  [`[${json}]`, 'input-format', 'array'],
  [[{ resourceType: 'Patient' }], 'input-format', 'array'],
  ['{"resourceType":"Patient"}\n{"resourceType":"Patient"}', 'input-format', 'NDJSON'],
  ['# An example\n@prefix fhir: <http://hl7.org/fhir/> .', 'input-format', 'Turtle'],
  ['MSH|^~\\&|LAB', 'input-format', 'version 2'],
  [JSON.stringify(JSON.stringify({ resourceType: 'Patient' })), 'input-format', 'twice'],
  ['patient.json', 'input-format', 'starts with "patient.json"'],
  ['<project/>', 'input-format', 'not FHIR'],
  [gzipSync(json), 'input-format', 'binary'],
  [null, 'input-format', 'null'],
  [undefined, 'input-format', 'undefined'],
  [Buffer.from(xml.replace('UTF-8', 'ebcdic')), 'input-encoding', '"ebcdic" is not supported'],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), 'input-encoding', '"UTF-32" is not supported'],
])('refuses what is not one resource, and says why (%#)', (input, rule, cause) => {
  expect(validate(input)).toMatchObject({ valid: false, issues: [{ rule, message: expect.stringContaining(cause) }] });
});

it.each(['__proto__', 'constructor'])('takes %s for an unknown property', (name) => {
  const text = `{"resourceType": "Patient", "${name}": {"active": 1}}`;
  for (const input of [text, JSON.parse(text), patientXml(`<${name}><active value="1"/></${name}>`)]) {
    expect(validate(input).issues.filter(({ severity }) => severity === 'error')).toMatchObject([
      { rule: 'unknown-property', params: { name } },
    ]);
  }
});

describe('limits', () => {
  const nested = (depth: number) => ({
    json: `{"resourceType":"Patient",${'"extension":[{"url":"urn:a:b",'.repeat(depth)}"valueCode":"a"${'}]'.repeat(depth)}}`,
    xml: patientXml(
      `${'<extension url="urn:a:b">'.repeat(depth)}<valueCode value="a"/>${'</extension>'.repeat(depth)}`,
    ),
  });
  const forms = (depth: number) => [nested(depth).json, nested(depth).xml, JSON.parse(nested(depth).json)];

  it('refuses an input past inputBytes', () => {
    const bytes = Buffer.from(patientXml(''));
    expect(errors(bytes, { limits: { inputBytes: bytes.length } })).toEqual([]);
    expect(errors(bytes, { limits: { inputBytes: bytes.length - 1 } })).toEqual(['limit-size ']);
  });

  it('counts depth alike in every form', () => {
    for (const input of forms(5)) {
      expect(errors(input, { limits: { depth: 11 } })).not.toContain('limit-depth ');
      expect(errors(input, { limits: { depth: 10 } })).toEqual(['limit-depth ']);
    }
  });

  it.each([200, Infinity])('refuses what would overflow the stack, with depth at %d', (depth) => {
    for (const input of forms(50_000)) expect(errors(input, { limits: { depth } })).toEqual(['limit-depth ']);
  });

  it('validates the deepest input that any limit lets in', () => {
    for (const input of forms(249))
      expect(errors(input, { limits: { depth: Infinity } })).not.toContain('limit-depth ');
  });

  it('measures a value that a repeated key replaces', () => {
    expect(errors(`{"a":${'['.repeat(50_000)}${']'.repeat(50_000)},"a":1}`)).toEqual(['limit-depth ']);
  });

  it('refuses a narrative that nests too deep', () => {
    const div = `<div ${XHTML}>${'<div>'.repeat(50_000)}a${'</div>'.repeat(50_001)}`;
    expect(errors(narrated(div))).toEqual(['narrative-syntax Patient.text.div']);
    expect(errors(patientXml(`<text>${div}</text>`))).toEqual(['limit-depth ']);
  });

  it('names the place where an object contains itself, and lets one object be used twice', () => {
    const name = { text: 'a' };
    const patient: any = { resourceType: 'Patient', name: [name, name] };
    expect(errors(patient)).toEqual([]);
    patient.contained = [patient];
    expect(errors(patient)).toEqual(['limit-depth Patient.contained[0]']);
    expect(declaredProfiles(patient)).toEqual([]);
  });

  it('takes a 20 MB attachment', () => {
    const data = 'QUJD'.repeat(5 * 1024 * 1024);
    expect(errors(JSON.stringify({ resourceType: 'Binary', contentType: 'image/png', data }))).toEqual([]);
    expect(errors(`<Binary ${FHIR}><contentType value="image/png"/><data value="${data}"/></Binary>`)).toEqual([]);
    expect(errors(narrated(`<div ${XHTML}><img src="data:image/png;base64,${data}"/></div>`))).toEqual([]);
  });
});

describe('declaredProfiles', () => {
  it('finds those of every resource, and no other element named profile', () => {
    const bundle = {
      meta: { profile: ['urn:a', 'urn:b'] },
      entry: [
        { resource: { meta: { profile: ['urn:c', 'urn:a'] }, profile: ['urn:no'], text: '"meta":{"profile":["x"]}' } },
      ],
    };
    const prefixed = `<f:Bundle xmlns:f="http://hl7.org/fhir"><f:meta><f:profile value="urn:a"/><f:profile value='urn:b'/></f:meta>
      <!-- <meta><profile value="urn:no"/></meta> --><f:profile value="urn:no"/>
      <f:entry><f:resource><f:Basic><f:meta><f:profile value="urn:c"/></f:meta></f:Basic></f:resource></f:entry></f:Bundle>`;
    for (const input of [bundle, JSON.stringify(bundle, null, 1), utf16(JSON.stringify(bundle)), prefixed]) {
      expect(declaredProfiles(input)).toEqual(['urn:a', 'urn:b', 'urn:c']);
    }
  });

  it('gives what it can of malformed text', () => {
    expect(declaredProfiles('{"meta": {"profile": ["urn:a"]}, "id": ')).toEqual(['urn:a']);
  });
});
