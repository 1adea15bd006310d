import type { Command } from 'commander';
import type { ExitCode } from '../exit-code.js';

/** Every run defines every command, so a command's file imports nothing large. `run` imports what does the work. */
export interface Subcommand {
  name: string;
  /** Adds the description, arguments and flags. */
  define(command: Command): void;
  run(command: Command): Promise<ExitCode>;
}
