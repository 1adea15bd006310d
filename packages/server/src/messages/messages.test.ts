import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { en } from './en.js';
import { messageOf, MESSAGES } from './index.js';
import { SERVER_RULES } from './rules.js';

const parametersOf = (messages) =>
  Object.entries<string>(messages)
    .map(([rule, text]) => [rule, text.match(/\{\w+\}/g)?.sort()])
    .sort();

test.each(Object.keys(MESSAGES).filter((locale) => locale !== 'en'))(
  '%s has the parameters that English has',
  (locale) => {
    expect(parametersOf(MESSAGES[locale])).toEqual(parametersOf(en));
  },
);

test('a language that the server lacks gets English', () => {
  expect(messageOf('request-timeout', { limit: 3 }, 'zz')).toBe('The request did not arrive within 3 seconds.');
});

test('the manual lists each rule with its status', () => {
  const manual = readFileSync(new URL('../../../../docs/server.md', import.meta.url), 'utf8');
  const listed = [...manual.matchAll(/^\| `([a-z-]+)` +\| (\d{3}) /gm)].map(([, id, status]) => `${id} ${status}`);
  expect(listed.sort()).toEqual(
    Object.entries(SERVER_RULES)
      .map(([id, { status }]) => `${id} ${status}`)
      .sort(),
  );
});
