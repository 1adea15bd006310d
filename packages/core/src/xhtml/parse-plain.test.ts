import fc from 'fast-check';
import { expect, it } from 'vitest';
import { XHTML } from '../testing/xml.js';
import { parsePlainXhtml } from './parse-plain.js';
import { parseAnyXhtml } from './parse.js';

const text = fc.constantFrom('a', ' ', 'é>', '&amp;', '&lt;', '&#160;', '&quot;', "'", ']');
const attribute = fc
  .tuple(fc.constantFrom('id', 'class', 'xml:lang'), text)
  .map(([name, value]) => ` ${name}="${value}"`);
const { node } = fc.letrec<{ node: string }>((tie) => ({
  node: fc.oneof(
    { maxDepth: 3 },
    text,
    fc.constantFrom('<br/>', '<br />', `<div ${XHTML}/>`),
    fc
      .tuple(
        fc.constantFrom('p', 'pre', 'h1'),
        fc.array(attribute, { maxLength: 2 }),
        fc.array(tie('node'), { maxLength: 3 }),
      )
      .map(([name, attributes, children]) => `<${name}${attributes.join('')}>${children.join('')}</${name}>`),
  ),
}));
const damage = fc.constantFrom(
  ...['', '<', '>', '&', '"', '/', '=', ' ', '\t', '\n', '\r', '\0', '\uD800', '\uFFFF', '😀', ':', '1', 'A', ']]>'],
  ...['&#1;', '&#10;', '&nbsp;', '<!--a-->', ' xmlns="a"', ` ${XHTML}`, ' xml:xmlns="a"'],
);

it('reads whatever it accepts as the XML parser does', () => {
  let accepted = 0;
  const property = fc.property(node, damage, fc.nat(), fc.nat(1), (content, inserted, back, removed) => {
    const whole = `<div ${XHTML}>${content}</div>`;
    const at = whole.length - (back % (content.length + 9));
    const source = whole.slice(0, at) + inserted + whole.slice(at + removed);
    const plain = parsePlainXhtml(source);
    if (!plain) return;
    accepted++;
    expect(plain).toEqual(parseAnyXhtml(source));
  });
  fc.assert(property, { seed: 1, numRuns: 10_000 });
  expect(accepted).toBeGreaterThan(500);
});
