import { expect, test } from 'vitest';
import type { JsonObject } from '../model/json.js';
import { Registry } from '../plan/registry.js';
import { findCorpora } from './testing/corpus.js';
import { Differential } from './testing/differential.js';
import { mutate, seededRandom } from './testing/mutate.js';
import { openInput } from './testing/open.js';

// The package's `check` script sets this mode.
const IS_WHOLE = process.env['MODE'] === 'whole';
const SAMPLE_SIZE = 60;
const SMALL = 30_000;

test.each(await findCorpora())('the ways to evaluate an invariant agree on $name', { timeout: 1_800_000 }, (corpus) => {
  const { name, base, realm, inputs } = corpus;
  const registry = new Registry(base, realm ? [realm] : []);
  const differential = new Differential(registry, [realm?.definitions ?? base.definitions]);
  const stride = IS_WHOLE ? 1 : Math.ceil(inputs.length / SAMPLE_SIZE);
  for (let index = 0; index < inputs.length; index += stride) {
    const input = inputs[index]!();
    const isSmall = typeof input !== 'string' || input.length < SMALL;
    const opened = isSmall || IS_WHOLE ? openInput(input, registry) : undefined;
    if (!opened) continue;
    differential.visit(opened.node, opened.run);
    const random = seededRandom(index);
    for (let round = 0; isSmall && round < (IS_WHOLE ? 4 : 2); round++) {
      const { node, run } = openInput(mutate(opened.node.value as JsonObject, random), registry)!;
      differential.visit(node, run);
    }
  }
  const { comparisons, reached, disagreements } = differential;
  if (IS_WHOLE) console.log(`${name}: ${comparisons} comparisons of ${reached.size} expressions`);
  expect(disagreements).toEqual([]);
  expect(comparisons).toBeGreaterThan(0);
});
