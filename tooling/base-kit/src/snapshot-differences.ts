import { isDeepStrictEqual } from 'node:util';
import { chainSources, compileDefinitions } from '@fhir-realms/core';
import type { DefinitionSource, ElementShape, JsonObject, Shape } from '@fhir-realms/core';
import { elementsOf } from '@fhir-realms/core/build';

export interface Comparison {
  profiles: number;
  elements: number;
  /** `<profile id> <element id> <aspect>`, each with the two values. */
  differences: Map<string, string>;
}

const ASPECTS = ['min', 'max', 'types', 'fixed', 'pattern', 'binding', 'slicing'] as const;

/** Generates each profile's snapshot from its differential and its published base, and compares it with its own. */
export function compareSnapshots(definitions: readonly JsonObject[], base: DefinitionSource): Comparison {
  const published = compileDefinitions(definitions, base);
  const context = chainSources([published, base]);
  const comparison: Comparison = { profiles: 0, elements: 0, differences: new Map() };
  for (const json of definitions) {
    if (json['derivation'] !== 'constraint' || !json['snapshot']) continue;
    const url = String(json['url']);
    const expected = elementsById(published.find('shape', url));
    const actual = elementsById(compileDefinitions([{ ...json, snapshot: undefined }], context).find('shape', url));
    comparison.profiles++;
    comparison.elements += expected.size;
    for (const [difference, detail] of differencesOf(expected, actual)) {
      comparison.differences.set(`${json['id']} ${difference}`, detail);
    }
  }
  return comparison;
}

function elementsById(shape: Shape | undefined): Map<string, ElementShape> {
  return new Map((shape ? elementsOf(shape.root) : []).map((element) => [element.id, element]));
}

function* differencesOf(
  published: Map<string, ElementShape>,
  generated: Map<string, ElementShape>,
): Generator<[string, string]> {
  for (const id of new Set([...published.keys(), ...generated.keys()])) {
    const [expected, actual] = [published.get(id), generated.get(id)];
    if (expected && actual) {
      for (const aspect of ASPECTS.filter((one) => !isDeepStrictEqual(expected[one], actual[one]))) {
        yield [
          `${id} ${aspect}`,
          `published ${JSON.stringify(expected[aspect])}, generated ${JSON.stringify(actual[aspect])}`,
        ];
      }
      continue;
    }
    // What is below an element that only one side has goes with it.
    const parent = id.replace(/[.:][^.:]*$/, '');
    if (published.has(parent) && generated.has(parent))
      yield [`${id} ${expected ? 'only-published' : 'only-generated'}`, ''];
  }
}
