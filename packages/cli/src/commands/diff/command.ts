import { choice } from '../../terminal/flags.js';
import type { Subcommand } from '../subcommand.js';

export const diff: Subcommand = {
  name: 'diff',
  define(command) {
    command
      .summary('list what changed between two guide versions, and what that breaks')
      .description('List the rules that changed, and the files whose verdict changes. Exit 1: a valid file now fails.')
      .argument('<before>', 'name@version')
      .argument('<after>', 'name@version, or a name for its default version')
      .argument('[source...]', 'files, folders, globs, or - for stdin, to validate under both')
      .addOption(choice('-f, --format <format>', 'text, unless given', ['text', 'json']))
      .option('-o, --output <file>', 'write the report there, whole or not at all')
      .addOption(
        choice('--fail-on <kind>', 'also exit 1 on a rule that may be stricter, or on any change', [
          'stricter',
          'change',
        ]),
      )
      .option('--no-errata', 'apply both guides as published')
      .option('-v, --verbose', 'text: list every change that has no effect, and every resource');
  },
  async run(command) {
    const [before = '', after = '', ...sources] = command.args;
    return (await import('#commands/diff/run')).diff(before, after, sources, command.opts());
  },
};
