import { r4 } from '@fhir-realms/fhir-r4';
import { expect, test } from 'vitest';
import { parseExpression } from '../compile/parse-expression.js';
import { Registry } from '../plan/registry.js';
import { unknownNames } from './names.js';

const plan = new Registry(r4).typePlan('Observation')!;

test.each([
  ['Observation.code.coding.where(system.exists()).first().code', []],
  ['valueQuantity.unit or value.coding or status.value', []],
  ['subject.resolve().anything or contained.anything', []],
  ['code.codings.system', ['codings']],
  ['component.all(status.exists() and %resource.stats.exists())', ['status', 'stats']],
  ['value.ofType(Quantity).coding', ['coding']],
  ["extension('u').valu", ['valu']],
  ['value[x].exists()', ['x']],
  ['Patient.name', ['Patient']],
])('%s', (text, names) => {
  expect(unknownNames(parseExpression(text), plan)).toEqual(names);
});
