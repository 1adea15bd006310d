import { expect, test } from 'vitest';
import { describeRule, listRuleIds } from '../describe.js';
import { en } from './en.js';
import { LOCALES, messagesIn } from './index.js';

const placeholders = (text: string) => [...new Set(text.match(/\{\w+\}/g))].sort();

test.each(LOCALES)('every %s message has the parameters of the English one', (locale) => {
  for (const [key, text] of Object.entries(messagesIn(locale)))
    expect(placeholders(text), key).toEqual(placeholders(en[key]));
});

test('every variant belongs to a rule', () => {
  const owners = Object.keys(en).map((key) => key.split('/')[0]!);
  expect(owners.filter((id) => id !== 'phrase' && !describeRule(id))).toEqual([]);
});

test('what could not be checked is never an error', () => {
  const unchecked = listRuleIds().filter((id) => id.startsWith('not-checked'));
  expect(new Set(unchecked.flatMap((id) => describeRule(id)!.severities))).toEqual(new Set(['warning', 'information']));
});
