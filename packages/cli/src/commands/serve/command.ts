import { InvalidArgumentError } from 'commander';
import { addSetupFlags } from '../../setup/flags.js';
import { parseCount } from '../../terminal/flags.js';
import type { Subcommand } from '../subcommand.js';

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
    const { runServer } = await import('#commands/serve/run');
    return runServer(command.opts());
  },
};

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Expected a port from 0 to 65535.');
  return Number(text);
}

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (!(seconds > 0 && seconds <= 86_400)) throw new InvalidArgumentError('Expected seconds, above 0 and up to a day.');
  return seconds;
}
