import type { Catalogue } from './catalogue.js';
import { answerWith, Refusal } from './http/answers.js';
import type { BodyReader } from './http/body-reader.js';
import { send, type Exchange } from './http/http-server.js';
import { acceptedRelease, contentOf, unsupported } from './http/negotiate.js';
import { describeServer } from './metadata.js';
import { realmPaths, routeOf, ROUTES } from './routes.js';
import type { Page } from './site/page.js';
import type { ThreadQueue } from './validate/thread-queue.js';

export interface Services {
  catalogue: Catalogue;
  softwareVersion: string;
  bodies: BodyReader;
  threads: ThreadQueue;
  page: Page;
}

/** Refuses what the request line and the headers rule out, before any of the body is kept. */
export function createHandler(services: Services): (exchange: Exchange) => Promise<void> {
  const { catalogue, softwareVersion, bodies, threads, page } = services;
  const started = new Date();

  return async ({ request, response, path, query, preferences }) => {
    const { method = '', headers } = request;
    const route = routeOf(path, catalogue);
    const checkMethod = (): void => {
      const { methods } = ROUTES[route.kind];
      if (methods.includes(method)) return;
      const allowed = methods.join(', ');
      response.setHeader('allow', allowed);
      throw new Refusal('request-method', { allowed, found: method });
    };
    if (route.kind === 'page') {
      const file = await page.find(route.path);
      if (!file) throw new Refusal('request-path');
      checkMethod();
      if (headers['if-none-match'] === file.headers['etag']) response.writeHead(304, file.headers).end();
      else response.writeHead(200, { ...file.headers, 'content-length': file.bytes.length }).end(file.bytes);
      return;
    }
    checkMethod();
    if (preferences.unacceptable !== undefined)
      throw new Refusal('request-accept', { found: preferences.unacceptable });

    const releases = route.realm ? [catalogue.releaseOfRealm(route.realm)] : catalogue.rootReleases;
    if (route.kind === 'metadata') {
      const fhirVersion = releases[0] ?? acceptedRelease(headers, catalogue) ?? catalogue.releases[0];
      const statement = describeServer({ softwareVersion, started, fhirVersion, realmPaths: realmPaths(catalogue) });
      return send(response, answerWith(200, statement, preferences), preferences);
    }

    const content = contentOf(headers, catalogue);
    const { fhirVersion } = content;
    if (fhirVersion && releases.some((release) => release !== fhirVersion)) {
      throw unsupported('fhirVersion', fhirVersion, releases.join(' & '));
    }
    const answer = await bodies.read(request, (body) =>
      threads.run({ ...route, query: [...query], body, content, preferences }, () => !request.socket.destroyed),
    );
    send(response, answer, preferences);
  };
}
