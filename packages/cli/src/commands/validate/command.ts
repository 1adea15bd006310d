import type { Shard } from '@fhir-realms/core/node';
import { failOnFlag } from '../../report/flags.js';
import { addSetupFlags } from '../../setup/flags.js';
import { choice, parseCount } from '../../terminal/flags.js';
import type { Subcommand } from '../subcommand.js';
import { FORMAT_NAMES } from './formats/index.js';
import { validateSources } from './validate-sources.js';

export const validate: Subcommand = {
  name: 'validate',
  define(command) {
    command
      .summary('check resources, and report their issues')
      .description('Check resources, and report their issues. Exit 0: valid. 1: invalid. 2: could not run.')
      .argument('[source...]', 'files, folders, globs, or - for stdin: JSON, XML or NDJSON, plain or gzipped');
    addSetupFlags(command);
    command
      .addOption(choice('-f, --format <format>', 'text, unless given', FORMAT_NAMES))
      .option('-o, --output <file>', 'write the report there, whole or not at all')
      .addOption(failOnFlag())
      .addOption(choice('--level <severity>', 'the least grave issues to list', ['information', 'warning', 'error']))
      .option('--group', 'text: group the issues of all files by rule and path, as for NDJSON')
      .option('-v, --verbose', 'text: list every resource and every issue')
      .optionsGroup('Large inputs:')
      .option('-j, --jobs <count>', 'threads; by default one a core, once the input is large', parseCount)
      .option('--shard <i/n>', 'take only part i of n, from 1', parseShard)
      .option('--summary <file>', 'also write the summary there, as JSON that `merge` reads')
      .addOption(
        choice('--input <kind>', 'what each source holds, if not told by its content', ['resource', 'ndjson']),
      );
  },
  run: (command) => validateSources(command.args, command.opts()),
};

function parseShard(text: string): Shard {
  const [, index, count] = /^(\d+)\/(\d+)$/.exec(text) ?? [];
  return { index: Number(index), count: Number(count) };
}
