import { LOCALES, type Limits, type Options } from '@fhir-realms/core';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { choice, collect } from '../terminal/flags.js';

/** What to validate against. */
export interface SetupFlags extends Omit<Options, 'limits' | 'suppress' | 'extensionDomains'> {
  realm?: string[];
  profile?: string[];
  ig?: string[];
  recurse?: boolean;
  set?: Record<string, string>;
  fhirVersion?: string;
  extensionDomain?: string[];
  limit?: Partial<Limits>;
}

export interface ConfiguredFlags extends SetupFlags {
  /** A path, or false for `--no-config`. */
  config?: string | false;
}

const UNITS: Readonly<Record<string, number>> = { '': 1, k: 2 ** 10, m: 2 ** 20, g: 2 ** 30 };

/** Every flag of `ConfiguredFlags`. */
export function addSetupFlags(command: Command): void {
  addDefinitionFlags(command.optionsGroup('What to check against:'));
  command
    .option('-p, --profile <name|url>', 'a profile that every resource must meet', collect)
    .option('--set <name=value>', 'a realm setting, such as siteUrl=https://lab.test', addSetting)
    .option('--config <file>', 'in place of the nearest fhir-realms.config.json')
    .option('--no-config', 'read no configuration file');
  addOptionFlags(command);
}

export function addDefinitionFlags(command: Command): void {
  command
    .option('-r, --realm <name[@version]>', 'a realm and its default profiles; else meta.profile picks', collect)
    .option('--ig <path|id#version>', 'more definitions: a .tgz package, folder, file or installed package', collect)
    .option('--recurse', 'read the subfolders of an --ig folder too')
    .option('--fhir-version <version>', '1.0, 1.4, 3.0, 4.0, 4.3 or 5.0, where no realm or package tells');
}

/** One flag for each of the validator's options. */
function addOptionFlags(command: Command): void {
  command
    .optionsGroup('How strictly:')
    .option('--strict-extensions', 'an extension with no definition is an error')
    .option('--extension-domain <url>', 'a URL prefix that --strict-extensions lets pass', collect)
    .option('--allow-example-urls', 'accept example.org and the like')
    .option('--assume-valid-rest-references', "infer a target's type from any reference like a REST URL")
    .option('--security-checks', 'a string that holds an HTML tag is an error')
    .option('--hint-about-non-must-support', 'note elements that the profile does not mark must-support')
    .addOption(new Option('--errata').hideHelp())
    .option('--no-errata', "apply a guide's rules as published, even where they contradict it")
    .addOption(choice('--best-practice <level>', 'best-practice invariants', ['ignore', 'hint', 'warning', 'error']))
    .addOption(choice('--displays <level>', 'a wrong display', ['error', 'warning', 'ignore']))
    .addOption(choice('--questionnaire <mode>', 'check answers against their form', ['none', 'check', 'required']))
    .option('--limit <name=size>', 'inputBytes, lineBytes, packageBytes, depth or issues: inputBytes=1GB', addLimit)
    .optionsGroup('Report:')
    .option('--locale <language>', `the language of messages: ${LOCALES.slice(0, -1).join(', ')} or ${LOCALES.at(-1)}`)
    .option('--redact', 'leave instance values and source lines out');
}

function addSetting(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, value] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (name === undefined || value === undefined) throw new InvalidArgumentError('Expected name=value.');
  return { ...earlier, [name]: value };
}

function addLimit(text: string, earlier: Partial<Limits> = {}): Partial<Limits> {
  const [, name, amount, unit = ''] = /^(\w+)=(\d+(?:\.\d+)?)\s*(?:([kmg])i?)?b?$/i.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError('Expected a name and a size, such as inputBytes=500MB.');
  return { ...earlier, [name]: Math.floor(Number(amount) * (UNITS[unit.toLowerCase()] ?? 1)) };
}
