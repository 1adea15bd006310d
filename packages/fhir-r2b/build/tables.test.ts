import { elementsOf } from '@fhir-realms/core/build';
import { r2b } from '@fhir-realms/fhir-r2b';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { CORRECTIONS } from './corrections.js';

describe('the invariants', () => {
  it('all parse', () => {
    const shapes = r2b.definitions.urls('shape').map((url) => r2b.definitions.find('shape', url)!);
    const expressions = shapes.flatMap(({ root, contextInvariants = [] }) => [
      ...contextInvariants,
      ...elementsOf(root).flatMap(({ invariants = [] }) => invariants.map(({ expression }) => expression)),
    ]);
    expect(expressions.length).toBeGreaterThan(150);
    expect(expressions.filter(({ syntaxError }) => syntaxError)).toEqual([]);
  });

  it('have no correction that corrects nothing', () => {
    const folder = new URL('../table/structures/', import.meta.url);
    const tables = readdirSync(folder).map((name) => readFileSync(new URL(name, folder), 'utf8'));
    expect(CORRECTIONS.filter(({ published }) => !tables.some((text) => text.includes(` ${published}\n`)))).toEqual([]);
  });
});
