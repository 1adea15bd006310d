import { expect, test } from 'vitest';
import { describeRule, listRuleIds } from '../describe.js';
import { LOCALES } from '../message.js';
import { catalogue } from './index.js';

const placeholders = (text: string) => [...new Set(text.match(/\{\w+\}/g))].sort();

test.each(LOCALES)('every %s message has the parameters of the English one', (locale) => {
  for (const [key, texts] of Object.entries(catalogue))
    expect(placeholders(texts[locale]), key).toEqual(placeholders(texts.en));
});

test('every variant belongs to a rule', () => {
  const owners = Object.keys(catalogue).map((key) => key.split('/')[0]!);
  expect(owners.filter((id) => id !== 'phrase' && !describeRule(id))).toEqual([]);
});

test('what could not be checked is never an error', () => {
  const unchecked = listRuleIds().filter((id) => id.startsWith('not-checked'));
  expect(new Set(unchecked.flatMap((id) => describeRule(id)!.severities))).toEqual(new Set(['warning', 'information']));
});
