import { describe, expect, it } from 'vitest';
import { errors, placedErrors, validate } from '../../testing/validate.js';

const patient = (members: string) => `{"resourceType": "Patient",\n${members}\n}`;

describe('malformed JSON', () => {
  it.each([
    ['// note\n"active": true', '2:1', 'comments'],
    ['"active": /* yes */ true', '2:11', 'comments'],
    ['"active": true,', '2:15', 'trailing comma'],
    ['"name": [{"text": "a"},]', '2:23', 'trailing comma'],
    ["'active': true", '2:1', 'straight double quotes'],
    ['"id": “a”', '2:7', 'straight double quotes'],
    ['active: true', '2:1', 'property name in double quotes'],
    ['"active" true', '2:10', 'colon'],
    ['"active": True', '2:11', 'lower case'],
    ['"multipleBirthInteger": 123.', '2:25', '"123." is not a JSON number'],
    ['"multipleBirthInteger": 01', '2:25', '"01" is not a JSON number'],
    ['"id": "a"\n"active": true', '3:1', 'Expected a comma or }'],
    ['"name": [{"text": "a"}}', '2:23', 'Expected a comma or ]'],
    ['"id": "C:\\dir"', '2:10', 'not a JSON escape'],
    ['"id": "a\nb"', '2:9', 'U+000A'],
    ['\u00a0"id": "a"', '2:1', 'U+00A0'],
    ['"id": "a"}', '3:1', 'has ended'],
  ])('names the cause and place of %j', (members, place, cause) => {
    expect(placedErrors(patient(members))).toEqual([`json-syntax ${place}`]);
    expect(validate(patient(members)).issues[0]!.message).toContain(cause);
  });

  it('calls a text cut short at any point truncated', () => {
    const text = patient('"name": [{"text": "a\\u00e9"}], "active": true, "multipleBirthInteger": -12');
    for (let length = 1; length < text.length; length++) {
      expect(validate(text.slice(0, length)).issues).toMatchObject([{ message: expect.stringContaining('cut short') }]);
    }
  });
});

describe('a repeated key', () => {
  it('is an error at its second use, however it is spelled', () => {
    expect(placedErrors(patient('"name": [{"text": "a",\n  "\\u0074ext" : "b"}]'))).toEqual([
      'duplicate-key Patient.name[0] 3:3',
    ]);
  });

  it('is not seen in text that looks like a key', () => {
    expect(errors(patient('"name": [{"text": ": \\"text\\": \\\\", "family": "\\":"}]'))).toEqual([]);
  });
});

describe('numbers as written', () => {
  it.each(['1.0', '1e0', '1.50'])('%s is no integer', (number) => {
    expect(errors(patient(`"multipleBirthInteger": ${number}`))).toEqual([
      'format Patient.multipleBirth.ofType(integer)',
    ]);
  });

  it('are known within arrays', () => {
    const text =
      '{"resourceType": "MolecularSequence", "coordinateSystem": 0, "quality": [{"type": "snp", "roc": {"score": [1, 2.0]}}]}';
    expect(errors(text)).toEqual(['format MolecularSequence.quality[0].roc.score[1]']);
  });
});

describe('positions', () => {
  it.each(['\n', '\r\n', '\r'])('point at keys and items, with the line break %j', (lineBreak) => {
    const text = patient(
      '"name": [{"text": "]}\\""},\n  {"given": ["a", 1]}],\n "link": [{"type": "seealso"}], "hue": 1',
    );
    expect(placedErrors(text.replaceAll('\n', lineBreak))).toEqual([
      'format Patient.name[1].given[1] 3:19',
      'required Patient.link[0] 4:11',
      'unknown-property Patient 4:33',
    ]);
  });
});
