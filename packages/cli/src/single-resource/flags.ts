import type { Command } from 'commander';
import { addDefinitionFlags, type SetupFlags } from '../setup/flags.js';
import { choice } from '../terminal/flags.js';

export interface ResourceFlags<Format = 'json' | 'xml'> extends SetupFlags {
  format?: Format;
  output?: string;
}

export const SOURCE = 'a JSON or XML file, or - for stdin';

export function addResourceFlags(command: Command): void {
  command.option('-o, --output <file>', 'write there, whole or not at all');
  addDefinitionFlags(command);
}

/** For a command that reads a resource and writes it again. */
export function addRewriteFlags(command: Command, usualFormat: string): void {
  command
    .argument('<source>', SOURCE)
    .addOption(choice('-f, --format <format>', `by the name of --output, else ${usualFormat}`, ['json', 'xml']));
  addResourceFlags(command);
}
