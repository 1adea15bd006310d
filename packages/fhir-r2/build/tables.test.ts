import { elementsOf } from '@fhir-realms/core/build';
import { r2 } from '@fhir-realms/fhir-r2';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const invariants = r2.definitions.urls('shape').flatMap((url) => {
  const { name, root } = r2.definitions.find('shape', url)!;
  return elementsOf(root).flatMap(({ invariants = [] }) => invariants.map((invariant) => ({ name, ...invariant })));
});

it('has FHIRPath that parses', () => {
  expect(invariants.length).toBeGreaterThan(150);
  expect(invariants.filter(({ expression }) => !expression.tree && !expression.isXPath)).toEqual([]);
});

it('lists in its README each invariant that is not checked', () => {
  const rows = readFileSync(new URL('../README.md', import.meta.url), 'utf8')
    .split('\n')
    .filter((line) => line.startsWith('| '));
  const isListed = ({ name, human }: any) => rows.some((row) => row.includes(`\`${name}\``) && row.includes(human));
  expect(invariants.filter((one) => one.expression.isXPath && !isListed(one))).toEqual([]);
});
