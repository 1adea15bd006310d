import type { Command } from 'commander';
import type { Subcommand } from './command.js';
import { addDefinitionFlags, choice, type SetupFlags } from './flags.js';

// The commands that do something else with one resource than validate it.

export interface ResourceFlags<Format = 'json' | 'xml'> extends SetupFlags {
  format?: Format;
  output?: string;
}

const SOURCE = 'a JSON or XML file, or - for stdin';

export const convert = rewriter('convert', 'write a resource as XML or JSON, losing nothing', 'the other one');
export const narrative = rewriter('narrative', 'write a resource with a narrative made from its data', "the source's");
export const snapshot = rewriter(
  'snapshot',
  'write a profile with a snapshot made from its differential',
  "the source's",
);

export const fhirpath: Subcommand = {
  name: 'fhirpath',
  define(command) {
    command
      .description('evaluate a FHIRPath expression on a resource')
      .argument('<expression>', "such as Patient.name.where(use = 'official').given")
      .argument('<source>', SOURCE)
      .addOption(choice('-f, --format <format>', 'text, one item a line, unless given', ['text', 'json']));
    addCommonFlags(command);
  },
  async run(command) {
    const [expression = '', source = ''] = command.args;
    return (await import('./tools.js')).evaluate(expression, source, command.opts());
  },
};

function rewriter(name: 'convert' | 'narrative' | 'snapshot', description: string, usualFormat: string): Subcommand {
  return {
    name,
    define(command) {
      command
        .description(description)
        .argument('<source>', SOURCE)
        .addOption(choice('-f, --format <format>', `by the name of --output, else ${usualFormat}`, ['json', 'xml']));
      addCommonFlags(command);
    },
    run: async (command) => (await import('./tools.js')).rewrite(name, command.args[0] ?? '', command.opts()),
  };
}

function addCommonFlags(command: Command): void {
  command.option('-o, --output <file>', 'write there, whole or not at all');
  addDefinitionFlags(command);
}
