import { failOnFlag } from '../../report/flags.js';
import { choice } from '../../terminal/flags.js';
import type { Subcommand } from '../subcommand.js';

export const merge: Subcommand = {
  name: 'merge',
  define(command) {
    command
      .description('merge the summaries of several runs into one report and one verdict')
      .argument('<summary...>', 'files, or - for stdin, with a summary on each line')
      .addOption(choice('-f, --format <format>', 'text, unless given', ['text', 'summary']))
      .option('-o, --output <file>', 'write the report there, whole or not at all')
      .option('-v, --verbose', 'list every group of issues')
      .addOption(failOnFlag());
  },
  async run(command) {
    const { mergeFiles } = await import('#commands/merge/run');
    return mergeFiles(command.args, command.opts());
  },
};
