import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { UsageError } from '@fhir-realms/core';
import { buildRealms } from './commands/build.js';
import { compareRealm } from './commands/compare.js';
import { showCoverage } from './commands/coverage.js';
import { fillFixtures, showFixtures } from './commands/fixtures.js';
import { newRealm } from './commands/new.js';
import { writeRules } from './commands/rules.js';
import { RealmError, reasonOf } from './realm-error.js';
import { openRealm } from './realm-folder.js';

const USAGE = `In the repository's root:
  pnpm new-realm <name> [--from <package.tgz|folder>] [--fhir-version <version>]

In a realm's folder:
  realm-kit build [folder…]            Compile and check the profiles and fixtures, into dist/
  realm-kit fixtures [text] [--fill]   Show actual against expected issues; --fill writes them in place of each "?"
  realm-kit coverage [profile]         List the constraints that no fixture breaks
  realm-kit rules                      Write rules/<version>.txt
  realm-kit compare [folder]           Hold the realm to the guide's published definitions and examples`;

const OPTIONS = {
  from: { type: 'string' },
  'fhir-version': { type: 'string' },
  fill: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** Returns the exit code: 0 when all is well, 1 when something is not, and 2 for a call that makes no sense. */
export async function main(args: string[], cwd = process.cwd()): Promise<number> {
  let command: () => Promise<boolean>;
  try {
    command = commandFor(args, cwd);
  } catch (error) {
    console.error(`${reasonOf(error)}\n\n${USAGE}`);
    return 2;
  }
  try {
    return (await command()) ? 0 : 1;
  } catch (error) {
    if (!(error instanceof RealmError || error instanceof UsageError)) throw error;
    console.error(error.message);
    return 1;
  }
}

function commandFor(args: string[], cwd: string): () => Promise<boolean> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [name, argument, ...rest] = positionals;
  if (rest.length > 0 && name !== 'build')
    throw new RealmError(`Too many arguments. Put quotes around text with spaces.`);
  switch (values.help ? 'help' : name) {
    case 'new':
      return () => newRealm(cwd, argument, values);
    case 'build':
      return () => buildRealms([argument ?? '.', ...rest].map((folder) => openRealm(resolve(cwd, folder))));
    case 'fixtures':
      return () => (values.fill ? fillFixtures : showFixtures)(openRealm(cwd), argument);
    case 'coverage':
      return () => showCoverage(openRealm(cwd), argument);
    case 'rules':
      return () => writeRules(openRealm(cwd));
    case 'compare':
      return () => compareRealm(openRealm(cwd), argument);
    case 'help':
      return async () => {
        console.log(USAGE);
        return true;
      };
    default:
      throw new RealmError(name === undefined ? 'Name a command.' : `There is no command "${name}".`);
  }
}
