import type { DefinitionSource, Shape } from '@fhir-realms/core';
import type { Case } from '../fixtures/read.js';

/**
 * The profiles of resources that no fixture is validated against, in any guide version. A fixture counts for its
 * profile's ancestors too. Datatypes and extensions have none of their own.
 */
export function withoutFixtures(definitions: DefinitionSource, cases: readonly Case[]): Shape[] {
  const used = new Set(cases.map(({ fixture }) => definitions.find('shape', fixture.profile)));
  for (const shape of used) used.add(shape?.base ? definitions.find('shape', shape.base) : undefined);
  return definitions
    .urls('shape')
    .flatMap((url) => definitions.find('shape', url) ?? [])
    .filter(
      (shape) => shape.kind === 'resource' && !used.has(shape) && !cases.some(({ profile }) => profile === shape.name),
    );
}
