import { r4 } from '@fhir-realms/fhir-r4';
import { describe, expect, test, vi } from 'vitest';
import { parseExpression } from '../compile/parse-expression.js';
import { Registry } from '../plan/registry.js';
import { evaluateText, holds } from './index.js';
import { byEvaluator } from './testing/engines.js';
import { openInput } from './testing/open.js';

const UCUM = 'http://unitsofmeasure.org';
const GENDERS = 'http://hl7.org/fhir/ValueSet/administrative-gender';
const note = { extension: [{ url: 'urn:test:note', valueString: 'n' }] };

function frozen<Value>(value: Value): Value {
  if (typeof value === 'object' && value) Object.values(value).forEach(frozen);
  return Object.freeze(value);
}

const observation = frozen({
  resourceType: 'Observation',
  contained: [
    {
      resourceType: 'Patient',
      id: 'p',
      active: false,
      gender: 'other',
      _birthDate: note,
      name: [{ given: ['Ana', 'Bo', 'Ana'], _given: [note, null, null], _family: note }],
    },
  ],
  status: 'final',
  code: { coding: [{ system: 'urn:test:codes', code: 'a' }] },
  subject: { reference: '#p' },
  performer: [{ reference: 'Practitioner/elsewhere' }],
  effectivePeriod: { start: '2020-06-30', end: '2020-06-30T22:00:00-05:00' },
  issued: '2020-07-01T03:00:00.000Z',
  valueQuantity: { value: 1.5, system: UCUM, code: 'g' },
  referenceRange: [{ low: { value: 900, system: UCUM, code: 'mg' } }],
  component: Array.from({ length: 12 }, (_, index) => ({
    code: { coding: [{ code: 'abcdefghijka'[index]!, system: 'urn:test:codes' }] },
    valueInteger: index,
  })),
});

const { node, run } = openInput(observation, new Registry(r4))!;

describe('an expression gives', () => {
  test.each([
    ['Observation.status', ['final']],
    ['Patient.status', []],
    ['valueQuantity.value | value.code | status.value', [1.5, 'g', 'final']],
    ['value[x].exists()', [false]],
    ['component[1].value + component.count() * 2', [25]],
    ['contained.birthDate.exists() and contained.birthDate.hasValue().not()', [true]],
    ["contained.birthDate.extension('urn:test:note').value", ['n']],
    ['contained.where(active).exists()', [false]],
    ['contained.descendants().ofType(Extension).count()', [3]],
    ['{} and false', [false]],
    ['{} or false', []],
    ['{} implies true', [true]],
    ['true implies {}', []],
    ['true xor {}', []],
    ['true or component', [true]],
    ['false or component', 'failure'],
    ["iif(status = 'final', 1, 2) | note.iif(empty(), 3)", [1, 3]],
    ["contained.active = 'false'", [true]],
    ['contained.name.given.distinct()', ['Ana', 'Bo']],
    ["contained.name.given in ('Ana' | 'Bo')", [true]],
    ["contained.name.given.startsWith('A')", [true]],
    ["contained.name.given.matches('A')", [false]],
    ["contained.name.family.startsWith('A')", [false]],
    ["value.value.contains('.')", []],
    ["value.value.toString().contains('.')", [true]],
    ["status.substring(1, 2).upper() & note.text & '!'", ['IN!']],
    ["status.replaceMatches('(f)i', '$1$0')", ['ffinal']],
    ["contained.name.given.join('-') | note.text.join()", ['Ana-Bo-Ana', '']],
    ['component.code.isDistinct()', [false]],
    ['component.code.distinct().count()', [11]],
    ['component.where(code.coding.intersect(%resource.code.coding).exists()).value', [0, 11]],
    ['component.all(value in %context.component.value.tail())', [false]],
    ['(component.value as integer).count()', [12]],
    ['status is string', [true]],
    ['status.ofType(string)', []],
    ['effective.start < effective.end', [true]],
    ['effective.end = issued', [true]],
    ['issued >= @2020-07-01', []],
    ['issued = @2020-07', []],
    ['issued < today() and issued < now()', [true]],
    ['@T10:00 < @T10:01:30', [true]],
    ['effective.end + 2 hours', ['2020-07-01T00:00:00-05:00']],
    ["effective.start - 18 years - 1 'wk'", ['2002-06-23']],
    ['(@2020-01-31 + 1 month) | (@2020 + 24 months)', ['2020-02-29', '2022']],
    ["issued + 1 'mg'", 'failure'],
    ['referenceRange.low < value', [true]],
    ['status < 1', 'failure'],
    ['subject.resolve().gender', ['other']],
    ['subject.resolve() is Patient', [true]],
    [`contained.gender.memberOf('${GENDERS}') and status.memberOf('${GENDERS}').not()`, [true]],
    ["'male'.memberOf(%`vs-administrative-gender`)", [true]],
    ["value.conformsTo('http://hl7.org/fhir/StructureDefinition/SimpleQuantity')", [true]],
    ["value.conformsTo('http://hl7.org/fhir/StructureDefinition/Patient')", [false]],
    ['value.system = %ucum and %rootResource = $this', [true]],
    ['-value.value | -value', [-1.5, "-1.5 'g'"]],
    ["value = 1500 'mg' and value != referenceRange.low and value != 1.5 'm'", [true]],
    ["value + referenceRange.low | value * 2 | value / 3 'mL'", ["2400 'mg'", "3.0 'g'", "0.5 'g/mL'"]],
    ["60 'min' = 1 'h' and 1 '[lb_av]' = 0.45359237 'kg' and 1 year = 12 months", [true]],
    ["1.00000000000000001 'g' > 1000 'mg' and 37 'Cel' = 310.15 'K'", [true]],
    ["(component.value | value | 1500 'mg').count()", [13]],
    ["1 year = 1 'a'", []],
    ["'A b' ~ 'a\\tB' and (1 | 1.1) ~ (1.1 | 1.2) and value ~ 1.54 'g' and code !~ component.code[1]", [true]],
    ["'12345678901234567'.toDecimal() mod 10 | 2147483647 + 1 | 7 div 2", [7, 2147483648, 3]],
    ['0.1 + 0.2 = 0.3 and 1.00000000000000001 > 1 and 9007199254740993L != 9007199254740992L', [true]],
    ['(1.50 + 1).toString() | 1.50.precision() | 1.50.lowBoundary(3).toString()', ['2.50', 2, '1.495']],
    ['3.power(100) mod 1000', [1]],
    ['10.power(999).power(999)', 'undecided: a number has more than 1000 digits'],
    ['effective.end.toDate() | effective.start.highBoundary()', ['2020-06-30', '2020-06-30T23:59:59.999-12:00']],
    ['@2020-02.highBoundary() | (@T23:30 + 1 hour) | (@2020-01-02 - 5 hours)', ['2020-02-29', '00:30', '2020-01-02']],
    ['effective.end.hourOf() | effective.end.timezoneOffsetOf() | effective.end.timeOf()', [22, -5, '22:00:00']],
    ['issued > @2020-07-01T00:00:00', []],
    ['issued > @2020-06-29T00:00:00', [true]],
    ["contained.birthDate.hasExtension('urn:test:note') and hasExtension('urn:test:note').not()", [true]],
    ['component.value.sum() | component.value.avg() | component.value.max()', [66, 5.5, 11]],
    ['component.where($index > 9).value.aggregate($total + $this, 1)', [22]],
    ["coalesce(note.text, status, 'none')", ['final']],
    ["component.defineVariable('n', count()).first().select(%n)", [12]],
    ["defineVariable('n', 1).exists() and %n = 1", 'undecided: %n is not defined'],
    ["Coding { system: 'urn:test:codes', code: 'a' } = code.coding", [true]],
    [
      "'ñ?'.encode('urlbase64').decode('urlbase64') | 'a<'.escape('html') | 'a,b'.split(',')",
      ['ñ?', 'a&lt;', 'a', 'b'],
    ],
    ['1.repeat($this + 1)', 'undecided: repeat() does not come to an end'],
    ['status.ofType(nonesuch)', 'failure'],
    ['%nothing', 'undecided: %nothing is not defined'],
  ])('%s', (text, expected) => {
    expect(byEvaluator(parseExpression(text), node, run)).toEqual(expected);
  });

  test('the same when it was stored without a tree', () => {
    expect(byEvaluator({ text: '-component.value.sort($this desc).first()' }, node, run)).toEqual([-11]);
  });
});

describe('holds', () => {
  test.each([
    ['note', false],
    ['component', true],
    ['contained.active', false],
    ['effective.start + 2 days > issued', true],
    ["value > 2 'g'", false],
    ['value.value * 2 = 3', true],
    ["%context.type().name = 'Observation' and subject.resolve().type().name = 'Patient'", true],
    ["defineVariable('s', status).select(%s = 'final')", true],
    ['component.value.sort($this desc).first() = 11 and %resource.exists()', true],
    ["status.memberOf('urn:test:unknown')", undefined],
    ["status.where(memberOf('urn:test:unknown')).empty()", undefined],
    ["status.memberOf('urn:test:unknown') or true", true],
    ["status.memberOf('urn:test:unknown') and false", false],
    ["conformsTo('urn:test:unknown')", undefined],
    ['performer.resolve().exists()', undefined],
    ['performer.resolve().all(active)', true],
    ["'#missing'.resolve().exists()", false],
    ['status.nonesuch()', undefined],
    ['status.startsWith()', undefined],
    ['status =', undefined],
  ])('%s', (text, expected) => {
    expect(holds(parseExpression(text), node, run)).toBe(expected);
  });

  test.each(['Pacific/Kiritimati', 'America/Los_Angeles'])('does not depend on the zone %s', (zone) => {
    vi.stubEnv('TZ', zone);
    const verdicts = ['effective.start < issued', '@2020-03-07T12:00:00Z + 1 day * 2 = @2020-03-09T12:00:00Z'].map(
      (text) => holds(parseExpression(text), node, run),
    );
    vi.unstubAllEnvs();
    expect(verdicts).toEqual([true, true]);
  });
});

describe('evaluateText', () => {
  test('gives plain JSON, and writes no trace', () => {
    const log = vi.spyOn(console, 'log');
    const { values } = evaluateText("subject.trace('s') | 1 / 4 | (@2020-01-31 + 1 day) | 2 'mg'", node, run);
    expect(values).toEqual([{ reference: '#p' }, 0.25, '2020-02-01', "2 'mg'"]);
    expect(log).not.toHaveBeenCalled();
    log.mockRestore();
  });

  test.each([
    ['status =', /mismatched input/],
    ['nonesuch()', /nonesuch/],
    ["status.memberOf('urn:test:unknown')", /urn:test:unknown/],
  ])('names the cause for %s', (text, cause) => {
    expect(() => evaluateText(text, node, run)).toThrow(cause);
  });
});
