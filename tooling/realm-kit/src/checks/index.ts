import { listRules, type DefinitionSource, type FhirBase } from '@fhir-realms/core';
import { Registry } from '@fhir-realms/core/build';
import { isKnownMissing, type Manifest } from '../manifest.js';
import type { Fault, ProfileCheck } from './fault.js';
import { invariants } from './invariants.js';
import { profileReferences, valueSetReferences } from './references.js';
import { slices } from './slices.js';

const PROFILE_CHECKS: readonly ProfileCheck[] = [profileReferences, invariants, slices];

/** The faults in one guide version's definitions. */
export function findFaults(definitions: DefinitionSource, base: FhirBase, canonicals: readonly string[]): Fault[] {
  const registry = new Registry(base, [], [definitions]);
  const shapes = definitions.urls('shape').flatMap((url) => definitions.find('shape', url) ?? []);
  const valueSets = definitions.urls('valueSet').flatMap((url) => definitions.find('valueSet', url) ?? []);
  return [
    ...shapes.flatMap((shape) => {
      const rules = listRules(shape, registry.definitions, { beyond: 'parent' });
      return PROFILE_CHECKS.flatMap((check) => check(shape, rules, registry));
    }),
    ...valueSets.flatMap((valueSet) => valueSetReferences(valueSet, canonicals, registry)),
  ];
}

export function isKnown({ id, missing }: Fault, manifest: Manifest): boolean {
  return missing === undefined ? Object.hasOwn(manifest.knownFaults ?? {}, id) : isKnownMissing(missing, manifest);
}
