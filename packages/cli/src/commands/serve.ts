import { InvalidArgumentError, type Command } from 'commander';
import type { Subcommand } from './command.js';
import { addOptionFlags, addRealmFlags, parseCount, type SetupFlags } from './flags.js';

export interface PageFlags extends SetupFlags {
  /** A path, or false for `--no-config`. */
  config?: string | false;
}

export interface ServeFlags extends PageFlags {
  port: number;
  host: string;
  jobs?: number;
  queue: number;
  timeout: number;
  clientTimeout: number;
}

export const serve: Subcommand = {
  name: 'serve',
  define(command) {
    command
      .description('answer $validate over HTTP, and serve a page that validates in the browser')
      .option('--port <number>', '0 takes any free port', parsePort, 8080)
      .option('--host <address>', 'the address to listen on', '127.0.0.1')
      .option('-j, --jobs <count>', 'threads; by default one a core, and at least 2', parseCount)
      .option('--queue <count>', 'requests that may wait for a thread', parseCount, 1000)
      .option('--timeout <seconds>', 'for one validation, and for the wait before it', parseSeconds, 60)
      .option('--client-timeout <seconds>', 'for a client to send its request', parseSeconds, 30);
    addSetupFlags(command);
  },
  async run(command) {
    const { runServer } = await import('#web');
    return runServer(command.opts<ServeFlags>());
  },
};

export const exportPage: Subcommand = {
  name: 'export-page',
  define(command) {
    command
      .description('write that page with the installed realms, for any static host')
      .argument('<folder>', 'a new or empty folder, or an earlier export');
    addSetupFlags(command);
  },
  async run(command) {
    const { exportSite } = await import('#web');
    return exportSite(command.args[0] ?? '', command.opts<PageFlags>());
  },
};

function addSetupFlags(command: Command): void {
  addRealmFlags(command);
  command
    .option('--config <file>', 'in place of the nearest fhir-realms.config.json')
    .option('--no-config', 'read no configuration file');
  addOptionFlags(command);
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Expected a port from 0 to 65535.');
  return Number(text);
}

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (!(seconds > 0 && seconds <= 86_400)) throw new InvalidArgumentError('Expected seconds, above 0 and up to a day.');
  return seconds;
}
