import { describe, expect, it } from 'vitest';
import { against, errors, found, profile, validate } from '../../testing/validate.js';
import { narrated, XHTML } from '../../testing/xml.js';
import { htmlChecks } from '../../xhtml/index.js';

const div = (content: string, attributes = '') => `<div ${XHTML}${attributes}>${content}</div>`;
const CORE = 'http://hl7.org/fhir/StructureDefinition/';
const at = (...rules: string[]) => rules.map((rule) => `${rule} Patient.text.div`);
const warnings = (input: unknown) => found(validate(input), 'warning');

describe('markup', () => {
  it.each([
    div('<p xml:lang="en" style="a">a &amp; b&#160;<br/></p><pre xml:space="preserve">😀</pre><!-- c -->'),
    div('<table border="1"><colgroup><col/></colgroup>\n<tr><td><ul><li><p>a</p></li></ul></td></tr></table>'),
    div('<img src="a.png" alt=""/>'),
    div('<![CDATA[a]]>'),
    '<h:div xmlns:h="http://www.w3.org/1999/xhtml"><h:b>a</h:b></h:div>',
  ])('accepts %s', (text) => {
    expect(errors(narrated(text))).toEqual([]);
    expect(htmlChecks(text)).toBe(true);
  });

  it.each([
    ['plain text', 'narrative-syntax'],
    [div('a<br>'), 'narrative-syntax'],
    [div('a&nbsp;'), 'narrative-syntax'],
    [div('a') + div('b'), 'narrative-syntax'],
    [`<!DOCTYPE div>${div('a')}`, 'narrative-syntax'],
    ['<div><p>a</p></div>', 'narrative-namespace'],
    [div('<p xmlns="urn:other">a</p>'), 'narrative-namespace'],
    [`<p ${XHTML}>a</p>`, 'narrative-root'],
    [div('<script>a</script><script>b</script>'), 'narrative-element'],
    [div('<constructor>a</constructor>'), 'narrative-element'],
    [div('a', ' onclick="b"'), 'narrative-attribute'],
    [div('<p href="a">a</p>'), 'narrative-attribute'],
    [div('<p><b><p>a</p></b></p>'), 'narrative-nesting'],
    [div('<b><i><b>a</b></i></b>'), 'narrative-nesting'],
    [div('<ul>a</ul>'), 'narrative-nesting'],
    [div('<li>a</li>'), 'narrative-nesting'],
    [div('<br>a</br>'), 'narrative-nesting'],
    [div(' <p>\n</p>'), 'narrative-empty'],
  ])('refuses %s', (text, rule) => {
    expect(errors(narrated(text))).toEqual(at(rule));
    expect(htmlChecks(text)).toBe(false);
  });
});

describe('links', () => {
  const link = (href: string) => div(`<a href="${href}">a</a><a name="anchor"/>`);

  it.each(['https://a.test/b?c=1&amp;d=é', 'Patient/1', 'mailto:a@b.test', '#', '#anchor', '#n', '#p'])(
    'accepts %s',
    (href) => expect(errors(narrated(link(href), { id: 'p', name: [{ id: 'n', text: 'a' }] }))).toEqual([]),
  );

  it.each([
    [link(''), 'narrative-url'],
    [link('a b'), 'narrative-url'],
    [link('JavaScript:go()'), 'narrative-link-scheme'],
    [link('urn:oid:1.2'), 'narrative-link-scheme'],
    [link('#none'), 'narrative-link-target'],
    [div('<img src="#none"/>'), 'narrative-link-target'],
    [div('<img src="data:image/png;base64"/>'), 'narrative-url'],
    [div('<img src="data:image/png;base64,a*"/>'), 'narrative-url'],
    [div('<img src="data:png,a"/>'), 'narrative-url'],
  ])('refuses %s', (text, rule) => expect(errors(narrated(text))).toEqual(at(rule)));

  it('finds a target in another entry of the Bundle', () => {
    const entry = [narrated(link('#there')), narrated(div('<p id="there">a</p>'))].map((resource, index) => ({
      fullUrl: `urn:uuid:0b1c2d3e-0000-4000-8000-00000000000${index}`,
      resource,
    }));
    expect(errors({ resourceType: 'Bundle', type: 'collection', entry })).toEqual([]);
  });

  it('warns of an id used twice', () => {
    const text = div('<a href="#a" name="a" id="a">a</a><p id="a"/>');
    expect(warnings(narrated(text))).toEqual(at('narrative-duplicate-id', 'narrative-link-target'));
  });

  it.each([
    ['a', '#p', 0],
    ['none', '#p', 1],
    ['none', '#none', 2],
  ])('follows a textLink from %s to %s', (valueString, valueUri, faults) => {
    const patient: any = narrated(div('<p id="a">a</p>'), { id: 'p' });
    const extension = [
      { url: 'htmlid', valueString },
      { url: 'data', valueUri },
    ];
    patient.text.extension = [{ url: `${CORE}textLink`, extension }];
    const reported = errors(patient).filter((error) => error.startsWith('narrative'));
    expect(reported).toEqual(Array(faults).fill('narrative-text-link Patient.text'));
  });
});

const section = (tag: string) => `<div lang="${tag}" xml:lang="${tag}">a</div>`;

it.each([
  [div('a', ' lang="fr" xml:lang="fr"'), []],
  [div(section('en') + section('fr')), []],
  [div('a'), at('narrative-language')],
  [div('a', ' lang="fr"'), at('narrative-language')],
  [div('a', ' lang="en" xml:lang="en"'), at('narrative-language')],
  [div(`a${section('en')}`, ' lang="fr" xml:lang="fr"'), at('narrative-language')],
])('compares %s with the language of the resource', (text, expected) => {
  expect(warnings(narrated(text, { language: 'fr' }))).toEqual(expected);
});

it.each([
  ['language', '_no', 'a', undefined],
  ['language', '_no', section('fr'), 'error'],
  ['language', '_yes', 'a', 'error'],
  ['language', '_resource', section('fr'), undefined],
  ['language', '_resource', section('de'), 'error'],
  ['language', 'de', section('fr'), 'error'],
  ['language', 'de', 'a', 'warning'],
  ['source', 'error', '<p class="wide original">a</p> ', undefined],
  ['source', 'error', '<p>a</p>', 'error'],
  ['source', 'error', '<p class="wide">a</p>', 'warning'],
])('applies the %s control %s to %s', (kind, valueCode, content, severity) => {
  const rule = `narrative-${kind}-control`;
  const controlled = profile('Controlled', 'Patient', {
    'Patient.text': { extension: [{ url: CORE + rule, valueCode }] },
  });
  const { issues } = against([controlled], narrated(div(content), { language: 'fr' }));
  expect(issues.filter((issue) => issue.rule === rule)).toMatchObject(
    severity ? [{ severity, path: 'Patient.text' }] : [],
  );
});
