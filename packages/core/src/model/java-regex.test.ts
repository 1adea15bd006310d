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
  [r`^a*+b$|^c*+c$`, 'aab', 'cc'],
  [r`^(?>a|ab)c$`, 'ac', 'abc'],
  [r`^[a-z&&[^aeiou]]+$`, 'xyz', 'xaz'],
  [r`^[^a[0-9]]$`, 'b', '5'],
  [r`^a(?i)b(?-i:c)$`, 'aBc', 'aBC'],
  [r`^(?i:[a-c]é)d$`, 'Béd', 'BÉd'],
  [r`(?iu)^é$`, 'É', 'e'],
  [r`(?U)^\w+$`, 'año', 'a-o'],
  ['(?x) ^ a \\  b $ # a comment', 'a b', 'ab'],
  [r`(?m)^b$`, 'a\r\nb\r\nc', 'ab'],
  [r`^(?<one>[ab])\1\k<one>$`, 'bbb', 'bba'],
  [r`^(?!000)\d{3}(?<!99)$`, '123', '199'],
  [r`^\0101\cI\R\P{Alpha}$`, 'A\t\r\n1', 'A\t\r\nb'],
])('%s', (pattern, accepted, refused) => {
  const regex = fromJavaRegex(pattern, 's')!;
  expect([regex.test(accepted), regex.test(refused)]).toEqual([true, false]);
  // Replacing never uses the platform's engine.
  expect([accepted, refused].map((text) => regex.replace(text, '') !== text)).toEqual([true, false]);
});

test.each(['(a+)+b', '(a|a)*b', '(a*)*b', 'a*a*a*a*a*a*b', '(?=(a+)+b)a+b', '(.*a){12}b'])(
  '%s is decided',
  (pattern) => {
    const regex = fromJavaRegex(pattern, '', true)!;
    expect(['b', '!'].map((end) => regex.test('a'.repeat(300) + end))).toEqual([true, false]);
  },
);

test.each([r`(a+)+\1b`, '((a{999}){999}){999}', r`\p{InGreek}`])('%s has no answer', (pattern) => {
  expect(fromJavaRegex(pattern, '', true)!.test('a'.repeat(60))).toBeUndefined();
});

test('a huge pattern does not reach the compiler of the platform', () => {
  expect(fromJavaRegex(r`\b`.repeat(9000), '')!.test('a')).toBe(true);
  expect(fromJavaRegex(`[${'a&&'.repeat(6000)}a]`, '')!.test('a')).toBeUndefined();
});

test('a substitute names groups as in Java', () => {
  expect(fromJavaRegex('(?<x>a+?)(b)?', '')!.replace('aab-', '[${x}$2\\$]')).toBe('[a$][ab$]-');
  expect(fromJavaRegex('x*', '')!.replace('axb', '-')).toBe('-a--b-');
});

test.each(['(', 'a)', '[a', '*a', '[b-a]', 'a{2,1}', r`\y`])('gives nothing for %s', (pattern) => {
  expect(fromJavaRegex(pattern, 's')).toBeUndefined();
});

test('a whole match covers every alternative', () => {
  const regex = fromJavaRegex('a|b', 's', true)!;
  expect(['a', 'b', 'ab'].map((text) => regex.test(text))).toEqual([true, true, false]);
});
