import { realmToReadFlag } from '../../guide-reader/flags.js';
import type { Subcommand } from '../subcommand.js';

export const explain: Subcommand = {
  name: 'explain',
  define(command) {
    command
      .description('show what a profile, a rule or an erratum requires')
      .argument('<name>', "a profile's name, id or URL, or an issue's rule: required, invariant:per-1, erratum:<id>")
      .addOption(realmToReadFlag())
      .option('--fhir-version <version>', "such as 5.0.0, for FHIR's own types and invariants")
      .option('--all', 'also the elements that the profile leaves as they are');
  },
  run: async (command) => (await import('#commands/explain/run')).explain(command.args[0] ?? '', command.opts()),
};
