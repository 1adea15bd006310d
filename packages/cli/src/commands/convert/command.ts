import { addRewriteFlags } from '../../single-resource/flags.js';
import type { Subcommand } from '../subcommand.js';

export const convert: Subcommand = {
  name: 'convert',
  define(command) {
    command.description('write a resource as XML or JSON, losing nothing');
    addRewriteFlags(command, 'the other one');
  },
  run: async (command) => (await import('#commands/convert/run')).convertSource(command.args[0] ?? '', command.opts()),
};
