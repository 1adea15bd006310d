import { addRewriteFlags } from '../../single-resource/flags.js';
import type { Subcommand } from '../subcommand.js';

export const narrative: Subcommand = {
  name: 'narrative',
  define(command) {
    command.description('write a resource with a narrative made from its data');
    addRewriteFlags(command, "the source's");
  },
  run: async (command) =>
    (await import('#commands/narrative/run')).writeNarrative(command.args[0] ?? '', command.opts()),
};
