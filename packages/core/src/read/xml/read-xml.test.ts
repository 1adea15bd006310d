import { r4 } from '@fhir-realms/fhir-r4';
import { describe, expect, it } from 'vitest';
import { DEFAULT_SETTINGS } from '../../issues/settings.js';
import { Registry } from '../../plan/registry.js';
import { errors, placedErrors, validate } from '../../testing/validate.js';
import { FHIR, patientXml, XHTML } from '../../testing/xml.js';
import { readDocument } from '../index.js';

const registry = new Registry(r4);
const valueOf = (xml: string): any => readDocument(xml, registry, DEFAULT_SETTINGS.limits).value;

describe('the value', () => {
  it('has the types, arrays and nested resources of JSON', () => {
    const content = `<!-- note --><contained><Basic><id value="b"/></Basic></contained><active value="true"/>
      <name id="n"><text value="a &amp;&#10;b\nc"/></name><multipleBirthInteger value="2"/>`;
    expect(valueOf(patientXml(content))).toEqual({
      resourceType: 'Patient',
      contained: [{ resourceType: 'Basic', id: 'b' }],
      active: true,
      name: [{ id: 'n', text: 'a &\nb c' }],
      multipleBirthInteger: 2,
    });
  });

  it('lines up the values and extras of a list', () => {
    const name = (content: string) => valueOf(patientXml(`<name>${content}</name>`)).name[0];
    expect(name('<given value="a"/><given id="b"/><given value="c"/>')).toEqual({
      given: ['a', null, 'c'],
      _given: [null, { id: 'b' }, null],
    });
    expect(name('<family id="a"/><given id="b"/>')).toEqual({ _family: { id: 'a' }, _given: [{ id: 'b' }] });
  });

  it('gives a narrative the namespace that was declared above it', () => {
    const xml = `<f:Patient xmlns:f="http://hl7.org/fhir" xmlns:h="http://www.w3.org/1999/xhtml"><f:text>
      <f:status value="generated"/><h:div><h:p class="a">1 &lt; 2<h:br/></h:p></h:div></f:text></f:Patient>`;
    expect(valueOf(xml).text.div).toBe(`<div ${XHTML}><p class="a">1 &lt; 2<br/></p></div>`);
    expect(errors(xml)).toEqual([]);
  });
});

it.each([
  ['<gender value="male"/><active value="true"/>', 'xml-order Patient.active 2:23'],
  ['<active value="true" hue="red"/>', 'xml-attribute Patient.active 2:1'],
  ['<name family="a"><text value="a"/></name>', 'xml-attribute Patient.name[0] 2:1'],
  ['<name><id value="a"/><text value="a"/></name>', 'xml-element Patient.name[0] 2:7'],
  ['<_active id="a"/>', 'xml-element Patient 2:1'],
  ['<resourceType value="Basic"/>', 'xml-element Patient 2:1'],
  ['<active value="true"/><!-- a -->\n  stray', 'xml-text Patient 3:3'],
  ['\u3000', 'xml-text Patient 2:1'],
  ['<active value="true"><![CDATA[a]]></active>', 'xml-text Patient.active 2:22'],
  ['<?render fast?>', 'xml-instruction Patient 2:1'],
  ['<active xmlns="urn:other" value="true"/>', 'xml-namespace Patient.active 2:1'],
  ['<text><status value="generated"/><div>a</div></text>', 'narrative-namespace Patient.text.div 2:34'],
  ['<hue><red value="1"/></hue>', 'unknown-property Patient 2:1'],
  ['<active value="yes"/>', 'format Patient.active 2:1'],
  ['<multipleBirthInteger value="1.0"/>', 'format Patient.multipleBirth.ofType(integer) 2:1'],
  ['<active value="true"/><active value="true"/>', 'single-expected Patient.active 2:1'],
  ['<active/>', 'empty-element Patient.active 2:1'],
  ['<name><text value="a"/></name><name/>', 'empty-element Patient.name[1] 2:31'],
  ['<name><given value="a"/><given/></name>', 'empty-element Patient.name[0].given[1] 2:25'],
])('reports %j', (content, error) => {
  expect(placedErrors(patientXml(`\n${content}`))).toEqual([error]);
});

it.each([
  ['<resource><Patient/><Basic/></resource>', 'xml-element Bundle.entry[0].resource'],
  ['<resource><Patent><id value="a"/></Patent></resource>', 'resource-type Bundle.entry[0].resource'],
  ['<resource><Patient xmlns=""><active value="true"/></Patient></resource>', 'xml-namespace Bundle.entry[0].resource'],
  ['<resource/>', 'resource-type Bundle.entry[0].resource'],
])('expects one resource in %s', (resource, error) => {
  const entry = `<entry><fullUrl value="urn:uuid:0b1c2d3e-0000-4000-8000-000000000001"/>${resource}</entry>`;
  expect(errors(`<Bundle ${FHIR}><type value="collection"/>${entry}</Bundle>`)).toEqual([error]);
});

it.each([
  ['<Patient><active value="true"/></Patient>', 'xml-namespace Patient 1:1', `Add ${FHIR}`],
  ['<Patient xmlns="https://hl7.org/fhir"/>', 'xml-namespace Patient 1:1', 'Expected exactly'],
  [`<!DOCTYPE a [<!ENTITY b "c">]>${patientXml('&b;')}`, 'xml-doctype 1:1', 'DOCTYPE'],
  [`\n<?xml version="1.0"?>${patientXml('')}`, 'xml-syntax 2:1', 'must come first'],
  [patientXml('\n<id value="a&nbsp;"/>'), 'xml-syntax 2:13', 'entity &nbsp;'],
  [patientXml('<!-- a & b -->\n<id value="a & b"/>'), 'xml-syntax 2:14', 'Write &amp;'],
  [patientXml('\n<id value="a<b"/>'), 'xml-syntax 2:13', 'Write &lt;'],
  [patientXml('\n<id value="\u0001"/>'), 'xml-syntax 2:12', 'U+0001'],
  [patientXml('<id value="a">\n'), 'xml-syntax 2:1', 'Expected </id>'],
  [patientXml('\n<id value="a" value="b"/>'), 'xml-syntax 2:25', 'duplicate attribute'],
  [`<Patient ${FHIR}>\n<name>`, 'xml-syntax 2:6', 'ends inside <name>'],
  [
    `<Patient ${FHIR} xmlns:s="http://www.w3.org/2001/XMLSchema-instance" s:schemaLocation="a b"/>`,
    'xml-attribute Patient 1:1',
    'schemaLocation',
  ],
])('names the cause and place in %j', (xml, error, cause) => {
  expect(placedErrors(xml)).toEqual([error]);
  expect(validate(xml).issues.find(({ severity }) => severity === 'error')!.message).toContain(cause);
});
