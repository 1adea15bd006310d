import { readFileSync } from 'node:fs';
import { r4 } from '@fhir-realms/fhir-r4';
import { expect, test } from 'vitest';
import { found } from '../testing/validate.js';
import { defineRealm } from './define.js';
import { validatorOf } from './validate.js';

// As the first release compiled it. Never compile it again: it stands for the realms that users have installed.
const data = JSON.parse(readFileSync(new URL('testing/format-1.json', import.meta.url), 'utf8'));
const realm = defineRealm({ data, base: r4 });

const risk = (code: string) => ({ coding: [{ system: 'https://realms.test/CodeSystem/risks', code }] });
const flag = (changes: object = {}) => ({
  resourceType: 'Flag',
  identifier: [{ system: 'https://realms.test/band', value: '7' }],
  status: 'active',
  category: [risk('fall')],
  code: { text: 'Falls at night' },
  subject: { display: 'Bed 4' },
  ...changes,
});

test.each([
  [{}, []],
  [{ identifier: undefined }, ['slice-required Flag']],
  [
    { category: [risk('choke')] },
    ['binding-required Flag.category[0]', 'unknown-code Flag.category[0].coding[0].code'],
  ],
  [{ code: { text: 'Falls at night and by day' } }, ['invariant:ward-1 Flag']],
])('a realm of format 1 judges %j', (changes, errors) => {
  expect(found(validatorOf(realm)(flag(changes)))).toEqual(errors);
});

test('it keeps its errata and its settings', () => {
  const result = validatorOf(realm)(flag({ category: [risk('fall'), risk('wander')] }));
  expect([found(result), found(result, 'warning')]).toEqual([[], ['erratum:one-category Flag']]);
  expect(found(validatorOf(realm.with({ site: 'https://ward.test/' }))(flag()))).toEqual(['slice-required Flag']);
});
