import type { Realm } from '@fhir-realms/core';
import { elementsOf } from '@fhir-realms/core/build';

/** A line for each prose rule that would never run, because no guide version has its profile and element. */
export function strayProseRules(realm: Realm): string[] {
  return realm.proseRules
    .filter(({ profile, element }) =>
      realm.guideVersions.every((version) => {
        const shape = realm.at(version).definitions.find('shape', profile);
        return !shape || !elementsOf(shape.root).some(({ id }) => id === element);
      }),
    )
    .map(({ id, profile, element }) => `src/prose: the rule ${id} is for ${element}, which ${profile} does not have.`);
}
