import { existsSync } from 'node:fs';

const OWN_START = /^(?:help|--help|-h|--version|-V)$/;

/** Whether the arguments name no command. A lone word that is no file is taken for a command, mistyped. */
export function isJavaForm(args: readonly string[], commands: readonly string[]): boolean {
  const [first] = args;
  if (first === undefined || commands.includes(first) || OWN_START.test(first)) return false;
  return !/^\w+$/.test(first) || existsSync(first) || args.some((arg) => /^-[a-z]{2}/i.test(arg));
}
