import type { Command } from 'commander';
import type { ExitCode } from '../exit-code.js';

/** Every run defines every command, and `validate` must start soon. So any other's `run` imports what does its work. */
export interface Subcommand {
  name: string;
  /** Adds the description, arguments and flags. */
  define(command: Command): void;
  run(command: Command): Promise<ExitCode>;
}
