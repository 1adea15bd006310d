import { objectsAt, stringAt, type CodeSystemData, type JsonObject } from '@fhir-realms/core';
import { compileCodeSystem, listCodes, Registry } from '@fhir-realms/core/build';
import { r2b } from '@fhir-realms/fhir-r2b';
import { CODE_SYSTEMS, shorten, VALUE_SETS } from '../build/urls.js';
import { differences, type Outcome } from './outcome.js';

/** Each code system that we hold against the published one. */
export function compareCodeSystems(resources: JsonObject[]): Outcome {
  const factsOf = (system: CodeSystemData | undefined): string[] => [
    JSON.stringify([system?.version, system?.content, system?.ignoresCase]),
    ...(system?.concepts ?? []).map(({ code, display, designations, parents, abstract, inactive }) =>
      JSON.stringify({ code, display, designations, parents, abstract, inactive }),
    ),
  ];
  const urls = r2b.definitions.urls('codeSystem');
  const findings = urls.flatMap((url) => {
    const published = resources.find((one) => one['resourceType'] === 'CodeSystem' && one['url'] === url);
    const ours = r2b.definitions.find('codeSystem', url);
    return differences(shorten(url, CODE_SYSTEMS), factsOf(ours), factsOf(published && compileCodeSystem(published)));
  });
  return { count: urls.length, findings };
}

/** The members of each value set that we can list against the published expansion. */
export function compareExpansions(expansions: JsonObject[]): Outcome {
  const registry = new Registry(r2b);
  const membersOf = (holder: JsonObject): JsonObject[] =>
    objectsAt(holder, 'contains').flatMap((member) => [member, ...membersOf(member)]);
  const nameOf = ({ system, code }: { system?: unknown; code?: unknown }): string => `${system}#${code}`;
  // Most of the published expansions leave these out.
  const unselectable = new Set(
    r2b.definitions
      .urls('codeSystem')
      .flatMap((system) =>
        (r2b.definitions.find('codeSystem', system)?.concepts ?? [])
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
