import type { FastifyReply } from 'fastify';
import type { InstalledRealms } from '../realms/installed.js';
import { chooseRealm, R4 } from '../realms/load.js';
import { releaseOfRealm } from '../validation/resolve-setup.js';
import { cliVersion } from '../version.js';
import { answerWith, Refusal } from './answers.js';
import type { Bodies } from './bodies.js';
import type { Lanes } from './lanes.js';
import { describeServer } from './metadata.js';
import { contentOf, unsupported } from './negotiate.js';
import type { Page } from './page.js';
import { METHODS, realmPaths, routeOf } from './route.js';
import { send, type Exchange } from './server.js';

export interface Services {
  realms: InstalledRealms;
  /** The FHIR versions that the flags allow. Empty where nothing narrows them. */
  releases: readonly string[];
  bodies: Bodies;
  lanes: Lanes;
  page: Page;
}

/** Refuses what the request line and the headers rule out, before any of the body is kept. */
export function createHandler(services: Services): (exchange: Exchange) => Promise<FastifyReply> {
  const { realms, bodies, lanes, page } = services;
  const software = { softwareVersion: cliVersion(), started: new Date() };

  return async ({ request, reply, path, query, wishes }) => {
    const route = routeOf(path, realms);
    const file = route.kind === 'page' ? await page.find(route.path) : undefined;
    if (route.kind === 'page' && !file) throw new Refusal('request-path');
    if (!METHODS[route.kind].includes(request.method)) {
      const allowed = METHODS[route.kind].join(', ');
      void reply.header('allow', allowed);
      throw new Refusal('request-method', { allowed, found: request.method });
    }
    if (route.kind === 'page') {
      const isKnown = request.headers['if-none-match'] === file?.headers['etag'];
      return reply
        .code(isKnown ? 304 : 200)
        .headers(file?.headers ?? {})
        .send(isKnown ? undefined : file?.bytes);
    }
    if (wishes.unacceptable !== undefined) throw new Refusal('request-accept', { found: wishes.unacceptable });

    const releases = route.realm ? [releaseOfRealm(chooseRealm(route.realm, realms))] : services.releases;
    if (route.kind === 'metadata') {
      const statement = describeServer({ ...software, fhirVersion: releases[0] ?? R4, realmPaths: realmPaths(realms) });
      return send(reply, answerWith(200, statement, wishes), wishes);
    }

    const content = contentOf(request.headers);
    const { fhirVersion } = content;
    if (fhirVersion && releases.some((release) => release !== fhirVersion)) {
      throw unsupported('fhirVersion', fhirVersion, releases.join(' & '));
    }
    const answer = await bodies.read(request.raw, (body) =>
      lanes.run({ ...route, query: [...query], body, content, wishes }, () => !request.socket.destroyed),
    );
    return send(reply, answer, wishes);
  };
}
