import { addResourceFlags, SOURCE } from '../../single-resource/flags.js';
import { choice } from '../../terminal/flags.js';
import type { Subcommand } from '../subcommand.js';

export const fhirpath: Subcommand = {
  name: 'fhirpath',
  define(command) {
    command
      .description('evaluate a FHIRPath expression on a resource')
      .argument('<expression>', "such as Patient.name.where(use = 'official').given")
      .argument('<source>', SOURCE)
      .addOption(choice('-f, --format <format>', 'text, one item a line, unless given', ['text', 'json']));
    addResourceFlags(command);
  },
  async run(command) {
    const [expression = '', source = ''] = command.args;
    return (await import('#commands/fhirpath/run')).evaluate(expression, source, command.opts());
  },
};
