import { isIPv6 } from 'node:net';
import { availableParallelism } from 'node:os';
import { UsageError } from '@fhir-realms/core';
import type { ServeFlags } from '../commands/serve.js';
import { EXIT, type ExitCode } from '../exit-code.js';
import { InstalledRealms } from '../realms/installed.js';
import { buildSite } from '../site/site.js';
import { tell } from '../terminal/tell.js';
import { configuredSetup, tryOut } from '../validation/configured-setup.js';
import { resolveSetup } from '../validation/resolve-setup.js';
import { Bodies } from './bodies.js';
import { createHandler } from './handler.js';
import { Lanes } from './lanes.js';
import { Page } from './page.js';
import { createServer } from './server.js';

const BODY_BYTES = 64 * 2 ** 20;
const MOST_THREADS_UNASKED = 8;
const SIGNALS = ['SIGTERM', 'SIGINT'] as const;

/** Serves until a signal comes. */
export async function runServer(flags: ServeFlags): Promise<ExitCode> {
  const { host, port, queue, timeout, clientTimeout } = flags;
  const setup = await configuredSetup(flags);
  const realms = new InstalledRealms();
  const resolved = await resolveSetup(setup, realms);
  await tryOut(setup, realms);
  resolved.notes.forEach(tell);

  const threads = flags.jobs ?? Math.min(Math.max(availableParallelism(), 2), MOST_THREADS_UNASKED);
  const script = new URL('./serve-worker.js', import.meta.url);
  const lanes = new Lanes({ script, workerData: setup, threads, queue, timeout });
  const handle = createHandler({
    realms,
    releases: resolved.releases,
    bodies: new Bodies(setup.options.limits?.inputBytes ?? BODY_BYTES),
    lanes,
    page: new Page(() => buildSite(setup, resolved, realms)),
  });
  const server = createServer({ clientTimeout, timeout, locale: setup.options.locale, handle });

  const stopped = firstSignal();
  const realPort = await server.listen(host, port).catch((cause: NodeJS.ErrnoException) => {
    const reason = cause.code === 'EADDRINUSE' ? 'the port is in use. Choose another with --port' : cause.message;
    throw new UsageError(`Cannot listen on ${host}, port ${port}: ${reason}.`, { cause });
  });
  console.log(`Listening on http://${isIPv6(host) ? `[${host}]` : host}:${realPort}/`);

  await stopped;
  await server.close();
  await lanes.close();
  return EXIT.valid;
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
