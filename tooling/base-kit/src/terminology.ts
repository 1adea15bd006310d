import type { CodeSystemData, Concept, ConceptSet, JsonObject, ValueSetData } from '@fhir-realms/core';
import { compileCodeSystem, compileValueSet } from '@fhir-realms/core/build';
import type { Source, Sources } from './sources.js';

export interface CompiledTerminology {
  /** Of several versions of one URL, the preferred one comes first. */
  valueSets: ValueSetData[];
  /** One for each URL, with the codes and displays of all its versions. */
  codeSystems: CodeSystemData[];
}

/** The publisher cut longer expansions short. */
const EXPANSION_LIMIT = 1000;

/** The terminology of the specification, of HL7 Terminology (THO) and of the extensions pack. */
export function buildTerminology(sources: Sources): CompiledTerminology {
  const valueSets = readByPreference(sources, 'ValueSet').map(compileValueSet);
  const filtered = new Set(valueSets.flatMap(conceptSetsOf).flatMap(filteredPropertiesOf));
  const byUrl = new Map<string, CodeSystemData>();
  for (const codeSystem of readByPreference(sources, 'CodeSystem').map(compileCodeSystem)) {
    const preferred = byUrl.get(codeSystem.url);
    byUrl.set(codeSystem.url, preferred ? mergeVersions(preferred, codeSystem) : codeSystem);
  }
  const codeSystems = [...byUrl.values()];
  for (const codeSystem of codeSystems) dropUnusedProperties(codeSystem, filtered);
  if (sources.expansions) addExpansions(valueSets, byUrl, sources.expansions);
  // Displays are checked only in a code system that is loaded. The rest are mostly SNOMED CT's and LOINC's.
  for (const set of valueSets.flatMap(conceptSetsOf)) {
    if (!byUrl.get(set.system ?? '')?.concepts.length) delete set.displays;
  }
  const named = (sources.terminology ? namedSystems(sources.terminology) : []).filter(({ url }) => !byUrl.has(url));
  return { valueSets, codeSystems: [...codeSystems, ...named] };
}

/** Outside code systems to which THO gives a URL of HL7's. Knowing them tells them from mistyped ones. */
function namedSystems(terminology: Source): CodeSystemData[] {
  const urls = terminology('NamingSystem')
    .filter(({ kind }) => kind === 'codesystem')
    .flatMap(({ uniqueId }) => uniqueId as JsonObject[])
    .map(({ value }) => String(value))
    .filter((value) => /^http:\/\/(?:terminology\.)?hl7\.org\//.test(value));
  return [...new Set(urls)].map((url) => ({ url, content: 'not-present', concepts: [] }));
}

/** THO supersedes the specification's copies of what it publishes. For its own URLs, the specification has the last word. */
function readByPreference({ specification, terminology, extensions }: Sources, type: string): JsonObject[] {
  const own = specification(type);
  const isMoved = ({ url }: JsonObject): boolean => String(url).startsWith('http://terminology.hl7.org/');
  const all = [
    ...own.filter((resource) => !isMoved(resource)),
    ...(terminology?.(type) ?? []),
    ...own.filter(isMoved),
    ...(extensions?.(type) ?? []),
  ];
  const seen = new Set<string>();
  return all.filter(({ url, version }) => url && !seen.has(`${url}|${version}`) && seen.add(`${url}|${version}`));
}

function conceptSetsOf({ include = [], exclude = [], expansion = [] }: ValueSetData): ConceptSet[] {
  return [...include, ...exclude, ...expansion];
}

function filteredPropertiesOf({ system, filters = [] }: ConceptSet): string[] {
  return filters.map(({ property }) => `${system}#${property}`);
}

/** Senders use the codes and displays of either version, so both pass. */
function mergeVersions(preferred: CodeSystemData, other: CodeSystemData): CodeSystemData {
  const concepts = new Map(preferred.concepts.map((concept) => [concept.code, concept]));
  for (const concept of other.concepts) {
    const known = concepts.get(concept.code);
    concepts.set(concept.code, known ? mergeConcepts(known, concept) : concept);
  }
  const mergedVersions = [...(preferred.mergedVersions ?? []), ...(other.version ? [other.version] : [])];
  return { ...preferred, mergedVersions, concepts: [...concepts.values()] };
}

function mergeConcepts(preferred: Concept, other: Concept): Concept {
  const namesOf = ({ display, designations = [] }: Concept): string[] => [display ?? [], designations].flat();
  const [display, ...designations] = new Set([...namesOf(preferred), ...namesOf(other)]);
  const parents = [...new Set([...(preferred.parents ?? []), ...(other.parents ?? [])])];
  return {
    ...preferred,
    display,
    ...(designations.length > 0 && { designations }),
    ...(parents.length > 0 && { parents }),
  };
}

/** Most properties are the publisher's bookkeeping. A filter on one that is left out cannot be decided. */
function dropUnusedProperties(codeSystem: CodeSystemData, filtered: ReadonlySet<string>): void {
  const isUsed = ([code]: [string, unknown]): boolean => filtered.has(`${codeSystem.url}#${code}`);
  for (const concept of codeSystem.concepts) {
    const kept = Object.entries(concept.properties ?? {}).filter(isUsed);
    if (kept.length > 0) concept.properties = Object.fromEntries(kept);
    else delete concept.properties;
  }
  const omitted = Object.entries(codeSystem.properties ?? {}).filter((property) => !isUsed(property));
  if (omitted.length > 0) codeSystem.omittedProperties = omitted.map(([code]) => code);
}

/** For filters over code systems that are not bundled. Those have grown since, so an expansion can only say yes. */
function addExpansions(
  valueSets: ValueSetData[],
  codeSystems: ReadonlyMap<string, CodeSystemData>,
  expansions: Source,
): void {
  const published = new Map(expansions('ValueSet').map((json) => [json['url'], json]));
  for (const valueSet of valueSets) {
    const json = published.get(valueSet.url);
    const needsOne = valueSet.include?.some(
      ({ system = '', filters }) => filters && codeSystems.get(system)?.content !== 'complete',
    );
    const expansion = (json && needsOne && compileValueSet(json).expansion) || [];
    const size = expansion.reduce((sum, { codes = [] }) => sum + codes.length, 0);
    if (size > 0 && size < EXPANSION_LIMIT) Object.assign(valueSet, { expansion, isExpansionPartial: true });
  }
}
