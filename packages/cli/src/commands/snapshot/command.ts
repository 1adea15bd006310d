import { addRewriteFlags } from '../../single-resource/flags.js';
import type { Subcommand } from '../subcommand.js';

export const snapshot: Subcommand = {
  name: 'snapshot',
  define(command) {
    command.description('write a profile with a snapshot made from its differential');
    addRewriteFlags(command, "the source's");
  },
  run: async (command) => (await import('#commands/snapshot/run')).writeSnapshot(command.args[0] ?? '', command.opts()),
};
