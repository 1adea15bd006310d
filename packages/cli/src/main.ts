import { Command, CommanderError } from 'commander';
import { COMMANDS } from './commands/index.js';
import { isJavaForm } from './java/is-java-form.js';
import { EXIT } from './terminal/exit-code.js';
import { tell } from './terminal/tell.js';
import { cliVersion } from './terminal/version.js';

/** Errors whose message says all that the user needs. They go by name, since a realm may bring its own copy of core. */
const EXPLAINED_ERRORS = ['UsageError', 'WorkerError'];

const JAVA_HELP = `
With no command, it takes the parameters of HL7's Java validator:
  fhir-realms message.xml -version 1.4.0 -ig package.tgz -tx n/a -output results.xml`;

export async function main(args: readonly string[]): Promise<void> {
  // Until a command has given its verdict, no way of ending may look like success, or like invalid data.
  process.exitCode = EXIT.couldNotRun;
  process.on('uncaughtException', fail);
  try {
    const names = COMMANDS.map(({ name }) => name);
    const own = isJavaForm(args, names) ? await (await import('./java/index.js')).fromJavaForm(args) : args;
    await createProgram().parseAsync(own, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) fail(error);
    else if (error.exitCode === 0) process.exitCode = EXIT.valid;
  }
}

function createProgram(): Command {
  const program = new Command('fhir-realms')
    .description('Validate FHIR resources against national and vendor guides, offline.')
    .version(cliVersion())
    .addHelpText('after', JAVA_HELP)
    .showHelpAfterError('(add --help for the usage)')
    .exitOverride();
  for (const { name, define, run } of COMMANDS) {
    const command = program.command(name);
    define(command);
    command.action(async () => {
      process.exitCode = await run(command);
    });
  }
  return program;
}

function fail(error: unknown): never {
  if (!(error instanceof Error)) tell(String(error));
  else if (EXPLAINED_ERRORS.includes(error.name)) tell(error.message);
  // The reader of a closed pipe, such as `head`, has all that it wants.
  else if (!('code' in error && error.code === 'EPIPE')) tell(`Internal error. ${error.stack}`);
  process.exit(EXIT.couldNotRun);
}
