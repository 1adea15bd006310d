import type { Subcommand } from './command.js';
import { choice } from './flags.js';

export const realms: Subcommand = {
  name: 'realms',
  define(command) {
    command
      .description('list the installed realms, their guide versions and profiles')
      .argument('[name[@version]...]', 'only these, with the URL of each profile')
      .addOption(choice('-f, --format <format>', 'text, unless given', ['text', 'json']));
  },
  async run(command) {
    const { listRealms } = await import('./tools.js');
    return listRealms(command.args, command.opts<{ format?: 'text' | 'json' }>().format ?? 'text');
  },
};
