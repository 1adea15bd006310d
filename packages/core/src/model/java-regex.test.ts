import { expect, test } from 'vitest';
import { fromJavaRegex } from './java-regex.js';

const r = String.raw;

test.each([
  [r`^[a-z\-_\@]+$`, 'a-_@', 'a!'],
  [r`^\d\:\d$`, '1:2', '1;2'],
  [r`^[\w-.]+$`, 'a-.', 'a,'],
  [r`^a(\[x])?$`, 'a[x]', 'a[x'],
  [r`^[]a]}$`, ']}', 'b}'],
  [r`^[a-c[x-z]]$`, 'y', 'm'],
  [r`(?i)^abc$`, 'ABC', 'abd'],
  [r`^a.b$`, 'a\nb', 'ab'],
  [r`^a$`, 'a\n', 'a\n\n'],
  [r`\Aa\z`, 'a', 'a\n'],
  [r`^\s$`, '\t', '\u00a0'],
  [r`^[^\S]\S$`, ' \u00a0', '  '],
  [r`^\p{Alpha}\p{Punct}$`, 'a`', 'é!'],
  [r`^\p{IsCyrillic}\pL\p{IsLu}$`, 'ЖéÉ', 'ZéÉ'],
  [r`^\Qa.b\E{2}$`, 'a.bb', 'axbb'],
  [r`^\x{1F600}$`, '😀', 'x'],
])('%s', (pattern, accepted, refused) => {
  const regex = fromJavaRegex(pattern, 's')!;
  expect([regex.test(accepted), regex.test(refused)]).toEqual([true, false]);
});

test.each(['a*+', '(?>a)', '[a-z&&[^b]]', '('])('gives nothing for %s', (pattern) => {
  expect(fromJavaRegex(pattern, 's')).toBeUndefined();
});

test('a whole match covers every alternative', () => {
  const regex = fromJavaRegex('a|b', 's', true)!;
  expect(['a', 'b', 'ab'].map((text) => regex.test(text))).toEqual([true, true, false]);
});
