import type { Subcommand } from './command.js';
import { choice } from './flags.js';

// The commands that read a guide.

export interface ExampleFlags {
  realm?: string;
  format?: 'json' | 'xml';
  output?: string;
}

export interface ExplainFlags {
  realm?: string;
  fhirVersion?: string;
  all?: boolean;
}

export interface DiffFlags {
  format?: 'text' | 'json';
  output?: string;
  failOn?: 'stricter' | 'change';
  errata: boolean;
  verbose?: boolean;
}

const REALM = ['-r, --realm <name[@version]>', 'where to look; else in each realm, at its default version'] as const;

export const example: Subcommand = {
  name: 'example',
  define(command) {
    command
      .description('print a valid resource to start from')
      .argument('<profile>', "a name, id or URL, or a resource type for the realm's default profile")
      .option(...REALM)
      .addOption(choice('-f, --format <format>', 'by the name of --output, else json', ['json', 'xml']))
      .option('-o, --output <file>', 'write it there');
  },
  run: async (command) => (await import('./tools.js')).printExample(command.args[0] ?? '', command.opts()),
};

export const explain: Subcommand = {
  name: 'explain',
  define(command) {
    command
      .description('show what a profile, a rule or an erratum demands')
      .argument('<name>', "a profile's name, id or URL, or an issue's rule: required, invariant:per-1, erratum:<id>")
      .option(...REALM)
      .option('--fhir-version <version>', "4.0.1 or 1.4.0, for FHIR's own types and invariants")
      .option('--all', 'also the elements that the profile leaves as they are');
  },
  run: async (command) => (await import('./tools.js')).explain(command.args[0] ?? '', command.opts()),
};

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
    return (await import('./tools.js')).diff(before, after, sources, command.opts());
  },
};
