import { decodeText } from '@fhir-realms/core';
import { importBeside, INDEX_MODULE, type SiteIndex } from '../site-index.js';
import { check } from './check.js';
import { Library } from './library.js';
import { offer } from './offer.js';
import type { Engine, Request, Response } from './protocol.js';

const library = importBeside<{ index: SiteIndex }>(INDEX_MODULE).then(({ index }) => new Library(index));

const engine: Engine = {
  offer: async (choice) => offer(await library, choice),
  check: async (choice, input, locale) => check(await library, choice, input, locale),
  decode: async (bytes) => decodeText(bytes),
};

async function answer({ id, method, args }: Request): Promise<Response> {
  try {
    return { id, answer: await Reflect.apply(engine[method], engine, args) };
  } catch (error) {
    return { id, failure: error instanceof Error ? error.message : String(error) };
  }
}

addEventListener('message', async ({ data }: MessageEvent<Request>) => postMessage(await answer(data)));
