import { chainSources, compileDefinitions, type ElementShape, type JsonObject, type Shape } from '@fhir-realms/core';
import { elementsOf } from '@fhir-realms/core/build';
import { r2b } from '@fhir-realms/fhir-r2b';
import { CORRECTIONS } from '../build/corrections.js';
import { shorten, STRUCTURES } from '../build/urls.js';
import { differences, type Outcome } from './outcome.js';

/** Our shapes against those that the published definitions give without the tables: for a type, its snapshot. */
export function compareStructures(resources: JsonObject[]): Outcome {
  const published = compileDefinitions(resources, chainSources([]));
  const urls = new Set([...published.urls('shape'), ...r2b.definitions.urls('shape')]);
  const findings = [...urls].flatMap((url) => {
    const [ours, theirs] = [r2b.definitions, published].map((source) => source.find('shape', url));
    const name = shorten(url, STRUCTURES);
    if (!ours || !theirs) return `${name} only ${ours ? 'ours' : 'published'}`;
    return differences(name, factsOf(ours), factsOf(theirs));
  });
  return { count: urls.size, findings };
}

function factsOf({ root, type, kind, abstract, isProfile, base, contexts, contextInvariants = [] }: Shape): string[] {
  return [
    JSON.stringify({ type, kind, abstract, isProfile, base, contexts }),
    ...contextInvariants.map(({ text }) => `context ${text}`),
    // Only an extension's root has a cardinality that means anything.
    ...elementsOf(type === 'Extension' ? root : { ...root, min: undefined, max: undefined }).flatMap(factsOfElement),
  ];
}

function factsOfElement({ id, invariants = [], children, slices, ...stated }: ElementShape): string[] {
  const facts = { ...stated, children: children?.map(({ name }) => name), slices: slices?.length };
  return [
    ...Object.entries(facts)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => `${id} ${key} ${JSON.stringify(value)}`),
    // The published snapshots of resources leave out the invariants that they inherit.
    ...invariants
      .filter(({ key }) => !key.startsWith('dom-') || id === 'DomainResource')
      .map(({ key, severity, expression: { text } }) => {
        const { corrected = text, isOfContext } = CORRECTIONS.find(({ published }) => published === text) ?? {};
        return isOfContext ? `context ${corrected}` : `${id} ${severity} ${key} ${corrected}`;
      }),
  ];
}
