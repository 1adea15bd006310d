import type { DefinitionSource, FhirBase } from '@fhir-realms/core';
import type { Case } from '../fixtures/read.js';
import type { Manifest } from '../manifest.js';
import type { SourceDefinition } from '../sources/definition.js';
import { withoutFixtures } from './fixtures.js';
import { findFaults, isKnown } from './index.js';

export interface CompiledVersion {
  sources: readonly SourceDefinition[];
  definitions: DefinitionSource;
  /** All of its definitions as its errata mean them, if it has any. */
  intended?: DefinitionSource | undefined;
}

/** A line for each fault that nothing excuses, starting with the file that has it. */
export function unexcusedFaults(
  manifest: Manifest,
  base: FhirBase,
  versions: readonly CompiledVersion[],
  cases: readonly Case[],
): string[] {
  const lines = versions.flatMap(({ sources, definitions, intended }) => {
    const fileOf = (url: string): string => sources.find(({ resource }) => resource['url'] === url)?.file ?? url;
    // A published fault that an erratum mends is not in the intended reading.
    const faults = findFaults(intended ?? definitions, base, manifest.canonicals).filter(
      (one) => !isKnown(one, manifest),
    );
    const untested = withoutFixtures(definitions, cases).filter(
      ({ name }) => !manifest.awaitingFixtures?.includes(name),
    );
    return [
      ...faults.map(({ url, id, message, missing }) => {
        const remedy = missing
          ? ''
          : `\n  If the guide has it so, write an erratum, or list "${id}" under "knownFaults".`;
        return `${fileOf(url)}: ${message}${remedy}`;
      }),
      ...untested.map(
        ({ url, name }) =>
          `${fileOf(url)}: ${name} has no fixtures. Add some under "@profile ${name}" in a fixtures/*.cases file.`,
      ),
    ];
  });
  return [...new Set(lines)];
}
