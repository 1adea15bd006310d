import { r4 } from '@fhir-realms/fhir-r4';
import { describe, expect, it } from 'vitest';
import { errors, found, validate } from '../testing/validate.js';
import { narrated, patientXml, XHTML } from '../testing/xml.js';
import { convert } from './convert.js';
import { withNarrative } from './with-narrative.js';

const to = (format: 'json' | 'xml', input: any) => convert(input, { base: r4, to: format });
const patient = (rest: object) => ({ resourceType: 'Patient', ...rest });

describe('convert', () => {
  it('writes XML in the order of the definition, with text escaped', () => {
    const name = [{ given: ['<a> & "b"\n\tc', null], _given: [null, { id: 'g' }] }];
    const resource = patient({ name, contained: [{ resourceType: 'Basic', id: 'b' }], active: false });
    const { text } = to('xml', resource);
    expect(text).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<Patient xmlns="http://hl7.org/fhir">
  <contained>
    <Basic>
      <id value="b"/>
    </Basic>
  </contained>
  <active value="false"/>
  <name>
    <given value="&lt;a&gt; &amp; &quot;b&quot;&#10;&#9;c"/>
    <given id="g"/>
  </name>
</Patient>
`);
    expect(JSON.parse(to('json', text).text!)).toEqual(resource);
  });

  it.each(['1.50', '1e2', '-0.0', '0.12345678901234567890123', '1E-400'])(
    'keeps the decimal %s as written',
    (decimal) => {
      const json = `{"resourceType":"MolecularSequence","quality":[{"fScore":${decimal},"roc":{"precision":[1,${decimal}]}}]}`;
      expect(to('json', to('xml', json).text).text!.replace(/\s/g, '')).toBe(json);
    },
  );

  it('mends the order of XML', () => {
    const xml = patientXml('<gender value="male"/><active value="true"/>');
    expect(errors(to('xml', xml).text)).toEqual([]);
  });

  it.each<['json' | 'xml', unknown, string, string]>([
    ['xml', patient({ hue: 'red' }), 'Patient', '"hue"'],
    ['xml', patient({ name: { text: 'a' } }), 'Patient', 'array'],
    ['xml', patient({ name: [{ given: ['a', null] }] }), 'Patient.name[0]', 'null'],
    ['xml', patient({ active: 'true' }), 'Patient.active', 'boolean'],
    ['xml', patient({ id: 'a\u0001' }), 'Patient.id', 'U+0001'],
    ['xml', patient({ contained: [{ resourceType: 'Patent' }] }), 'Patient.contained[0]', 'Patent'],
    ['xml', narrated(`<div ${XHTML}>a</div></text><active value="true"/>`), 'Patient.text.div', 'narrative'],
    ['xml', { id: 'a' }, '', 'resource type'],
    ['json', patientXml('<hue><red/></hue>'), 'Patient', '"hue"'],
    ['json', patientXml('<id value="a"/><id value="b"/>'), 'Patient', 'one value'],
    ['json', patientXml('<active value="true" hue="red"/>'), 'Patient.active', '"hue"'],
    ['json', '{"resourceType":"Patient","id":"a","id":"b"}', 'Patient', 'more than once'],
  ])('refuses rather than lose anything (%#)', (format, input, path, cause) => {
    expect(to(format, input)).toEqual({
      issues: [expect.objectContaining({ severity: 'error', path, message: expect.stringContaining(cause) })],
    });
  });
});

describe('withNarrative', () => {
  const narrate = (input: any) => JSON.parse(withNarrative(input, { base: r4, to: 'json' }).text!);

  it('shows the data as text, in a valid narrative, and leaves the input alone', () => {
    const name = [{ use: 'usual', family: '<script>', given: ['A&B'], period: { end: '2020' } }];
    const result = narrate(Object.freeze(patient({ id: 'p', language: 'fr', name, birthDate: '1980' })));
    expect(result.text).toEqual({
      status: 'generated',
      div:
        `<div ${XHTML} lang="fr" xml:lang="fr"><p><b>Patient p</b></p><ul>` +
        '<li><b>Name</b>: A&amp;B &lt;script&gt; (usual, until 2020)</li><li><b>Birth date</b>: 1980</li></ul></div>',
    });
    expect(Object.keys(result)).toEqual(['resourceType', 'id', 'language', 'text', 'name', 'birthDate']);
    expect([...errors(result), ...found(validate(result), 'warning')]).toEqual([]);
  });

  it('shows modifier extensions, in each entry of a Bundle', () => {
    const resource = patient({ modifierExtension: [{ url: 'urn:a:negated', valueBoolean: true }] });
    const { entry } = narrate({ resourceType: 'Bundle', entry: [{ resource }] });
    expect(entry[0].resource.text).toEqual({ status: 'extensions', div: expect.stringContaining('urn:a:negated') });
  });

  it('keeps the format of the input', () => {
    expect(withNarrative(patientXml(''), { base: r4 }).text).toContain('<status value="generated"/>');
  });

  it.each([
    patient({ text: { status: 'additional', div: `<div ${XHTML}>By hand</div>` } }),
    { resourceType: 'Binary' },
  ])('says when it generates nothing', (resource) => {
    expect(narrate(resource)).toEqual(resource);
    expect(withNarrative(resource, { base: r4 }).issues).toMatchObject([{ rule: 'narrative-not-generated' }]);
  });
});
