import { objectsAt, stringAt, type CodeSystemData, type FhirBase, type JsonObject } from '@fhir-realms/core';
import { compileCodeSystem, listCodes, Registry } from '@fhir-realms/core/build';
import { CODE_SYSTEMS, shorten, VALUE_SETS } from '../read/urls.js';
import { differences, type Outcome } from './outcome.js';

/** Each code system that we hold against the published one. */
export function compareCodeSystems(resources: JsonObject[], base: FhirBase): Outcome {
  const factsOf = (system: CodeSystemData | undefined): string[] => [
    JSON.stringify([system?.version, system?.content, system?.ignoresCase]),
    ...(system?.concepts ?? []).map(({ code, display, designations, parents, abstract, inactive }) =>
      JSON.stringify({ code, display, designations, parents, abstract, inactive }),
    ),
  ];
  const urls = base.definitions.urls('codeSystem');
  const findings = urls.flatMap((url) => {
    const published = resources.find((one) => one['resourceType'] === 'CodeSystem' && one['url'] === url);
    const ours = base.definitions.find('codeSystem', url);
    return differences(shorten(url, CODE_SYSTEMS), factsOf(ours), factsOf(published && compileCodeSystem(published)));
  });
  return { count: urls.length, findings };
}

/** The members of each value set that we can list against the published expansion. */
export function compareExpansions(expansions: JsonObject[], base: FhirBase): Outcome {
  const registry = new Registry(base);
  const membersOf = (holder: JsonObject): JsonObject[] =>
    objectsAt(holder, 'contains').flatMap((member) => [member, ...membersOf(member)]);
  const nameOf = ({ system, code }: { system?: unknown; code?: unknown }): string => `${system}#${code}`;
  // Most of the published expansions leave these out.
  const unselectable = new Set(
    base.definitions
      .urls('codeSystem')
      .flatMap((system) =>
        (base.definitions.find('codeSystem', system)?.concepts ?? [])
          .filter(({ abstract, properties }) => abstract || properties?.['deprecated'])
          .map(({ code }) => nameOf({ system, code })),
      ),
  );
  const compared = expansions.flatMap((valueSet) => {
    const url = stringAt(valueSet, 'url') ?? '';
    const ours = listCodes(registry, url, Infinity);
    if (!ours) return [];
    const published = objectsAt(valueSet, 'expansion').flatMap(membersOf).map(nameOf);
    const selectable = ours.map(nameOf).filter((name) => !unselectable.has(name) || published.includes(name));
    return [differences(shorten(url, VALUE_SETS), selectable, published)];
  });
  return { count: compared.length, findings: compared.flat() };
}
