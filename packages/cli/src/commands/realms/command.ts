import { choice } from '../../terminal/flags.js';
import type { Subcommand } from '../subcommand.js';

export const realms: Subcommand = {
  name: 'realms',
  define(command) {
    command
      .description('list the installed realms, their guide versions and profiles')
      .argument('[name[@version]...]', 'only these, with the URL of each profile')
      .addOption(choice('-f, --format <format>', 'text, unless given', ['text', 'json']));
  },
  async run(command) {
    const { listRealms } = await import('#commands/realms/run');
    return listRealms(command.args, command.opts<{ format?: 'text' | 'json' }>().format ?? 'text');
  },
};
