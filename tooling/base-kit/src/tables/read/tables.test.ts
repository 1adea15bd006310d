import { describe, expect, it } from 'vitest';
import { joinWords, parseOutline, wordsOf } from './outline.js';
import { readStructure } from './structures.js';
import { readCodeSystem, readValueSet } from './terminology.js';

const block = (text: string) => parseOutline(text, 'table.txt')[0]!;

describe('reading a table', () => {
  it('reads types, targets, bindings, flags and invariants', () => {
    const { differential } = readStructure(
      block(
        [
          'resource Note extends DomainResource',
          '  .',
          "    warning not-1 about.exists() or status = 'a b'",
          '    error not-2 xpath f:about or f:reply',
          '  about[x] 1..* string Reference(Patient|urn:x) required:topics +modifier',
          '  reply 0..1 #about',
        ].join('\n'),
      ),
      '1.4.0',
    );
    expect(differential).toEqual({
      element: [
        {
          path: 'Note',
          constraint: [
            { key: 'not-1', severity: 'warning', expression: "about.exists() or status = 'a b'" },
            { key: 'not-2', severity: 'error', xpath: 'f:about or f:reply' },
          ],
        },
        {
          path: 'Note.about[x]',
          min: 1,
          max: '*',
          type: [
            { code: 'string' },
            { code: 'Reference', profile: ['http://hl7.org/fhir/StructureDefinition/Patient'] },
            { code: 'Reference', profile: ['urn:x'] },
          ],
          binding: { strength: 'required', valueSetUri: 'http://hl7.org/fhir/ValueSet/topics' },
          isModifier: true,
        },
        { path: 'Note.reply', min: 0, max: '1', contentReference: '#Note.about' },
      ],
    });
  });

  it('reads a hierarchy of codes from the indentation', () => {
    const system = readCodeSystem(block('codeSystem v2/1|2 complete\n  a +abstract\n    "b c" "B c" Bé\n  d D'));
    expect(system).toMatchObject({
      url: 'http://hl7.org/fhir/v2/1',
      version: '2',
      concept: [
        {
          code: 'a',
          display: undefined,
          property: [{ code: 'abstract' }],
          concept: [{ code: 'b c', display: 'B c', designation: [{ value: 'Bé' }] }],
        },
        { code: 'd', concept: [] },
      ],
    });
  });

  it('reads back any words that it writes', () => {
    const words = ['//', 'a b', '', '"', ' ', 'back\\slash', "it's"];
    expect(wordsOf(block(joinWords(words)))).toEqual(words);
  });

  it.each([
    [readStructure, 'resource A\n  b 0..1 +modifer', 'table.txt:2: cannot read "b 0..1 +modifer"'],
    [readStructure, 'resource A\n  b\n    fixedCode x', 'table.txt:3: cannot read "fixedCode x"'],
    [readStructure, 'resource A\n   b', 'table.txt:2: cannot read "b": indent by two spaces'],
    [readValueSet, 'valueSet a\n  contain b', 'table.txt:2: cannot read "contain b"'],
  ])('names the line that it cannot read', (read, text, message) => {
    expect(() => read(block(text), '1.4.0')).toThrow(message);
  });
});
