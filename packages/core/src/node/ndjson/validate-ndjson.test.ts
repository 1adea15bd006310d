import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
// The built package, since a thread runs its built worker.
import { validateNdjson } from '@fhir-realms/core/node';
import { expect, it } from 'vitest';
import { found, validate } from '../../testing/validate.js';
import { temporaryFolder } from '../testing/temporary-folder.js';

const text = '{"resourceType":"Patient"}\n\n{"resourceType":"Patient","gender":"M"}\n';

async function collect(results) {
  const all: string[] = [];
  for await (const result of results) all.push([result.line, ...found(result)].join(' '));
  return all;
}

it('yields a result a line, from a stream or a gzipped file', async () => {
  const path = join(temporaryFolder({ 'a.gz': gzipSync(text) }), 'a.gz');
  for (const source of [path, Readable.from([text])]) {
    expect(await collect(validateNdjson(source, { validate }))).toEqual(['1', '3 binding-required Patient.gender']);
  }
});

it('takes a shard, options and a line limit', async () => {
  const options = { shard: { index: 1, count: 2 }, bestPractice: 'error', limits: { lineBytes: 30 } } as const;
  const results = validateNdjson(Readable.from([text.repeat(2)]), { validate }, options);
  expect(await collect(results)).toEqual(['1 invariant:dom-6 Patient', '3 limit-line ']);
});

it('reads no further than results are taken, and closes the source', async () => {
  const source = { read: 0, isClosed: false };
  async function* endless() {
    try {
      for (;;) yield (source.read++, text);
    } finally {
      source.isClosed = true;
    }
  }
  for await (const { line } of validateNdjson(endless(), { validate })) if (line > 10) break;
  expect(source).toEqual({ read: 4, isClosed: true });
});

it('gives the same results in the same order from threads', async () => {
  const urlOf = (name) => pathToFileURL(createRequire(import.meta.url).resolve(name));
  const folder = temporaryFolder({
    'validator.mjs': `import { createValidator } from '${urlOf('@fhir-realms/core')}';
      import { r4 } from '${urlOf('@fhir-realms/fhir-r4')}';
      export default createValidator({ base: r4 });`,
  });
  const chunks = () => Readable.from(Array(50).fill(text));
  const threaded = await collect(validateNdjson(chunks(), pathToFileURL(join(folder, 'validator.mjs')), { jobs: 2 }));
  expect(threaded).toHaveLength(100);
  expect(threaded).toEqual(await collect(validateNdjson(chunks(), { validate })));
});
