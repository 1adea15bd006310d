import { realmToReadFlag } from '../../guide-reader/flags.js';
import { choice } from '../../terminal/flags.js';
import type { Subcommand } from '../subcommand.js';

export const example: Subcommand = {
  name: 'example',
  define(command) {
    command
      .description('print a valid resource to start from')
      .argument('<profile>', "a name, id or URL, or a resource type for the realm's default profile")
      .addOption(realmToReadFlag())
      .addOption(choice('-f, --format <format>', 'by the name of --output, else json', ['json', 'xml']))
      .option('-o, --output <file>', 'write it there');
  },
  run: async (command) => (await import('#commands/example/run')).printExample(command.args[0] ?? '', command.opts()),
};
