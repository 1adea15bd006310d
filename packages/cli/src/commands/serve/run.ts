import { isIPv6 } from 'node:net';
import { availableParallelism } from 'node:os';
import { UsageError } from '@fhir-realms/core';
import { buildSite, createServer, type Catalogue } from '@fhir-realms/server';
import { configuredSetup, type ConfiguredSetup } from '../../setup/configured-setup.js';
import type { ConfiguredFlags } from '../../setup/flags.js';
import { installedReleases, releaseOf } from '../../setup/realms/bases.js';
import { chooseRealm } from '../../setup/realms/load.js';
import { releaseOfRealm } from '../../setup/resolve-setup.js';
import { siteContentOf } from '../../setup/site-content.js';
import { EXIT, type ExitCode } from '../../terminal/exit-code.js';
import { tell } from '../../terminal/tell.js';
import { cliVersion } from '../../terminal/version.js';

export interface ServeFlags extends ConfiguredFlags {
  port: number;
  host: string;
  jobs?: number;
  queue: number;
  timeout: number;
  clientTimeout: number;
}

const BODY_BYTES = 64 * 2 ** 20;
const MOST_THREADS_UNASKED = 8;
const SIGNALS = ['SIGTERM', 'SIGINT'] as const;

/** Serves until a signal comes. */
export async function runServer(flags: ServeFlags): Promise<ExitCode> {
  const { host, port, queue, timeout, clientTimeout } = flags;
  const configured = await configuredSetup(flags);
  const { setup } = configured;
  const server = createServer({
    catalogue: catalogueOf(configured),
    script: new URL(import.meta.resolve('#commands/serve/worker')),
    workerData: setup,
    threads: flags.jobs ?? Math.min(Math.max(availableParallelism(), 2), MOST_THREADS_UNASKED),
    queue,
    timeout,
    clientTimeout,
    bodyBytes: setup.options.limits?.inputBytes ?? BODY_BYTES,
    locale: setup.options.locale,
    softwareVersion: cliVersion(),
    site: async () => buildSite(siteContentOf(configured)),
    log: tell,
  });

  const stopped = firstSignal();
  const realPort = await server.listen(host, port).catch((cause: NodeJS.ErrnoException) => {
    const reason = cause.code === 'EADDRINUSE' ? 'the port is in use. Choose another with --port' : cause.message;
    throw new UsageError(`Cannot listen on ${host}, port ${port}: ${reason}.`, { cause });
  });
  console.log(`Listening on http://${isIPv6(host) ? `[${host}]` : host}:${realPort}/`);

  await stopped;
  await server.close();
  return EXIT.valid;
}

function catalogueOf({ resolved, realms }: ConfiguredSetup): Catalogue {
  return {
    releases: installedReleases(realms),
    rootReleases: resolved.releases,
    releaseOf,
    releaseOfRealm: (request) => releaseOfRealm(chooseRealm(request, realms)),
    realms: () => realms.all().map(({ manifest }) => manifest),
  };
}

/** A second signal finds no listener, and ends the process at once. */
function firstSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      for (const signal of SIGNALS) process.off(signal, stop);
      resolve();
    };
    for (const signal of SIGNALS) process.on(signal, stop);
  });
}
