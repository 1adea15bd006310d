import {
  chainSources,
  compileDefinitions,
  type ElementShape,
  type FhirBase,
  type JsonObject,
  type Shape,
} from '@fhir-realms/core';
import { elementsOf } from '@fhir-realms/core/build';
import { shorten, STRUCTURES } from '../read/urls.js';
import type { TabledRelease } from '../release.js';
import { differences, type Outcome } from './outcome.js';

/** Our shapes against those that the published definitions give without the tables: for a type, its snapshot. */
export function compareStructures(resources: JsonObject[], { definitions }: FhirBase, release: TabledRelease): Outcome {
  const published = compileDefinitions(resources, chainSources([]));
  const urls = new Set([...published.urls('shape'), ...definitions.urls('shape')]);
  const findings = [...urls].flatMap((url) => {
    const [ours, theirs] = [definitions, published].map((source) => source.find('shape', url));
    const name = shorten(url, STRUCTURES);
    if (!ours || !theirs) return `${name} only ${ours ? 'ours' : 'published'}`;
    return differences(name, factsOf(ours, release), factsOf(theirs, release));
  });
  return { count: urls.size, findings };
}

function factsOf(
  { root, type, kind, abstract, isProfile, base, contexts, contextInvariants = [] }: Shape,
  release: TabledRelease,
): string[] {
  return [
    JSON.stringify({ type, kind, abstract, isProfile, base, contexts }),
    ...contextInvariants.map(({ text }) => `context ${text}`),
    // Only an extension's root has a cardinality that means anything.
    ...elementsOf(type === 'Extension' ? root : { ...root, min: undefined, max: undefined }).flatMap((element) =>
      factsOfElement(element, release),
    ),
  ];
}

function factsOfElement(
  { id, invariants = [], children, slices, ...stated }: ElementShape,
  { corrections, version }: TabledRelease,
): string[] {
  const facts = { ...stated, children: children?.map(({ name }) => name), slices: slices?.length };
  return [
    ...Object.entries(facts)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => `${id} ${key} ${JSON.stringify(value)}`),
    // The published snapshots of resources leave out the invariants that they inherit.
    ...invariants
      .filter(({ key }) => !key.startsWith('dom-') || id === 'DomainResource')
      .map(({ key, severity, expression: { text } }) => {
        // We run FHIRPath in place of DSTU2's XPath.
        if (version === '1.0.2') return `${id} ${severity} ${key}`;
        const { corrected = text, isOfContext } = corrections.find(({ published }) => published === text) ?? {};
        return isOfContext ? `context ${corrected}` : `${id} ${severity} ${key} ${corrected}`;
      }),
  ];
}
