import { r4 } from '@fhir-realms/fhir-r4';
import { describe, expect, it } from 'vitest';
import { compileDefinitions } from '../compile/index.js';
import { CORE_STRUCTURES } from '../model/canonical.js';
import { findElement } from '../model/find-element.js';
import { profile, TEST_BASE } from '../testing/validate.js';

const byValue = (path: string) => ({ slicing: { discriminator: [{ type: 'value', path }], rules: 'open' } });
const codes = (element: any) => element.types.map((type: any) => type.code);

/** Looks up the elements of the first definition. */
function compile(...definitions: any[]) {
  const { root } = compileDefinitions(definitions, r4.definitions).find('shape', definitions[0].url)!;
  return (id: string) => findElement(root, id)!;
}

function withoutIds(definition: any) {
  for (const element of definition.differential.element) delete element.id;
  return definition;
}

describe('a differential', () => {
  it('walks into data types that it does not restate, and leaves the base as it was', () => {
    const at = compile(profile('P', 'Patient', { 'Patient.name.period.start': { min: 1 } }));
    expect(at('Patient.name.period.start')).toMatchObject({ min: 1, max: 1, types: [{ code: 'dateTime' }] });
    expect(at('Patient.name.given').repeats).toBe(true);
    const period = r4.definitions.find('shape', `${CORE_STRUCTURES}Period`)!;
    expect(findElement(period.root, 'Period.start')!.min).toBeUndefined();
  });

  it('keeps a list a list, and like HL7’s generator, takes a restated type as it is written', () => {
    const at = compile(
      profile('P', 'Patient', { 'Patient.generalPractitioner': { max: '1', type: [{ code: 'Reference' }] } }),
    );
    expect(at('Patient.generalPractitioner')).toMatchObject({ max: 1, repeats: true });
    expect(at('Patient.generalPractitioner').types).toEqual([{ code: 'Reference' }]);
  });

  it('without ids puts children in the slice before them', () => {
    const elements = {
      'Patient.identifier': { min: 1, ...byValue('system') },
      'Patient.identifier:a': {},
      'Patient.identifier:a.system': { fixedUri: 'urn:a' },
      'Patient.identifier:b': {},
      'Patient.identifier:b.value': { min: 1 },
    };
    const at = compile(withoutIds(profile('P', 'Patient', elements)));
    expect(at('Patient.identifier:a.system').fixed).toEqual({ type: 'uri', value: 'urn:a' });
    expect(at('Patient.identifier:b.system').fixed).toBeUndefined();
    expect(at('Patient.identifier:a.value').min).toBeUndefined();
    expect(at('Patient.identifier:a').min).toBeUndefined();
  });

  it("reslices a base's slice", () => {
    const parent = profile('Parent', 'Patient', {
      'Patient.identifier': byValue('system'),
      'Patient.identifier:a': {},
      'Patient.identifier:a.system': { fixedUri: 'urn:a' },
    });
    const elements = { 'Patient.identifier:a': byValue('use'), 'Patient.identifier:a/old': { max: '1' } };
    const at = compile(profile('P', 'Patient', elements, { baseDefinition: parent.url }), parent);
    expect(at('Patient.identifier:a').slices!.map(({ id }) => id)).toEqual(['Patient.identifier:a/old']);
    expect(at('Patient.identifier:a/old.system').fixed!.value).toBe('urn:a');
  });

  it('may put the slicing entry on its first slice', () => {
    const at = compile(
      profile('P', 'Patient', { 'Patient.identifier:a': byValue('system'), 'Patient.identifier:b': {} }),
    );
    expect(at('Patient.identifier').slicing!.discriminators).toEqual([{ type: 'value', path: 'system' }]);
    expect(at('Patient.identifier:a').slicing).toBeUndefined();
  });

  it('constrains the element itself with a lone name and no slicing', () => {
    const at = compile(profile('P', 'Patient', { 'Patient.birthDate:born': { min: 1 } }));
    expect(at('Patient.birthDate').min).toBe(1);
    expect(at('Patient.birthDate').slices).toBeUndefined();
  });

  it("slices extensions by URL, and walks into the extension's definition", () => {
    const type = [{ code: 'Extension', profile: [`${CORE_STRUCTURES}patient-animal`] }];
    const at = compile(
      profile('P', 'Patient', {
        'Patient.extension:animal': { type },
        'Patient.extension:animal.extension:breed': { min: 1 },
      }),
    );
    expect(at('Patient.extension').slicing!.discriminators).toEqual([{ type: 'value', path: 'url' }]);
    expect(at('Patient.extension:animal').max).toBe(1);
    expect(at('Patient.extension:animal.extension:breed.url').fixed!.value).toBe('breed');
  });

  it('does not pass its constraints down a content reference, but can walk into one', () => {
    const at = compile(
      profile('P', 'Questionnaire', {
        'Questionnaire.item.text': { min: 1 },
        'Questionnaire.item.item.prefix': { min: 1 },
      }),
    );
    expect(at('Questionnaire.item.item.prefix').min).toBe(1);
    expect(at('Questionnaire.item.item.text').min).toBeUndefined();
    expect(at('Questionnaire.item.item.item').contentReference).toBe(
      `${CORE_STRUCTURES}Questionnaire#Questionnaire.item`,
    );
  });

  it('reads the extensions that state rules', () => {
    const extension = [
      { url: `${CORE_STRUCTURES}minLength`, valueInteger: 2 },
      { url: `${CORE_STRUCTURES}regex`, valueString: '[a-z]+' },
      {
        url: 'http://hl7.org/fhir/5.0/StructureDefinition/extension-ElementDefinition.mustHaveValue',
        valueBoolean: true,
      },
    ];
    const _profile = [
      { extension: [{ url: `${CORE_STRUCTURES}elementdefinition-profile-element`, valueString: 'Patient.contact:a' }] },
    ];
    const at = compile(
      profile('P', 'Patient', {
        'Patient.name.family': { extension },
        'Patient.photo': { extension: [{ url: `${CORE_STRUCTURES}mimeType`, valueCode: 'image/png' }] },
        'Patient.contact': { type: [{ code: 'BackboneElement', profile: ['urn:other'], _profile }] },
      }),
    );
    expect(at('Patient.name.family')).toMatchObject({ minLength: 2, regex: '[a-z]+', mustHaveValue: true });
    expect(at('Patient.photo').ruleExtensions).toEqual({ [`${CORE_STRUCTURES}mimeType`]: ['image/png'] });
    expect(at('Patient.contact').types![0]!.profiles).toEqual(['urn:other#Patient.contact:a']);
  });

  it('of a logical model adds elements', () => {
    const elements = {
      'Pet.tag': { min: 0, max: '*', type: [{ code: 'BackboneElement' }] },
      'Pet.tag.label': { min: 1, max: '1', type: [{ code: 'string' }] },
    };
    const at = compile(
      profile('Pet', 'Element', elements, { kind: 'logical', type: `${TEST_BASE}Pet`, derivation: 'specialization' }),
    );
    expect(at('Pet.tag').repeats).toBe(true);
    expect(at('Pet.tag').children!.map(({ name }) => name)).toEqual(['id', 'extension', 'modifierExtension', 'label']);
  });
});

describe('a renamed choice', () => {
  it('is a slice that forbids no other type', () => {
    const at = compile(profile('P', 'Observation', { 'Observation.valueQuantity.unit': { min: 1 } }));
    expect(at('Observation.value[x]').slicing!.rules).toBe('open');
    expect(codes(at('Observation.value[x]'))).toContain('string');
    expect(at('Observation.value[x]:valueQuantity.unit').min).toBe(1);
  });

  it('that is required leaves no other type', () => {
    const at = compile(profile('P', 'Observation', { 'Observation.valueString': { min: 1 } }));
    expect(at('Observation.value[x]')).toMatchObject({ min: 1, types: [{ code: 'string' }] });
  });

  it("narrows an extension's value", () => {
    expect(codes(compile(profile('E', 'Extension', { 'Extension.valueCode': {} }))('Extension.value[x]'))).toEqual([
      'code',
    ]);
  });
});
