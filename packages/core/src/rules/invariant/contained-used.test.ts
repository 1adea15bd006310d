import { expect, test } from 'vitest';
import { errors } from '../../testing/validate.js';

const unit = (id: string, parent?: string) => ({
  resourceType: 'Organization',
  id,
  name: 'Unit',
  ...(parent !== undefined && { partOf: { reference: `#${parent}` } }),
});
const extension = (value: any) => ({ extension: [{ url: 'https://realms.test/link', ...value }] });
const div = '<div xmlns="http://www.w3.org/1999/xhtml"><a href="#a">Unit</a></div>';

test.each([
  ['a reference', { partOf: { reference: '#a' } }, [unit('a')], []],
  ['a sibling', { partOf: { reference: '#b' } }, [unit('a'), unit('b', 'a')], []],
  ['the narrative', { text: { status: 'generated', div } }, [unit('a')], []],
  ['a canonical', extension({ valueCanonical: '#a' }), [unit('a')], []],
  ['a uri on a primitive', { _name: extension({ valueUri: '#a' }) }, [unit('a')], []],
  ['pointing back', {}, [unit('a', '')], []],
  ['nothing', { partOf: { reference: '#a' } }, [unit('a'), unit('b')], [1]],
  ['a mere string', extension({ valueString: '#a' }), [unit('a')], [0]],
  ['itself', {}, [unit('a', 'a')], [0]],
  ['only each other', {}, [unit('a', 'b'), unit('b', 'a')], [0, 1]],
])('dom-3 with %s', (_, content, contained, unused) => {
  const found = errors({ resourceType: 'Organization', name: 'Clinic', contained, ...content });
  expect(found.filter((error) => error.startsWith('invariant'))).toEqual(
    unused.map((index) => `invariant:dom-3 Organization.contained[${index}]`),
  );
});
