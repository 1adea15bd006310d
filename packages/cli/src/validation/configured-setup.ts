import type { PageFlags } from '../commands/serve.js';
import { findConfig } from '../config/find-config.js';
import { STDIN } from '../input/read-source.js';
import type { InstalledRealms } from '../realms/installed.js';
import { overlay, setupOf, type Setup } from './setup.js';
import { Validators } from './validators.js';

/** The setup for inputs that have no path, so that only the configuration's top level applies. */
export async function configuredSetup(flags: PageFlags): Promise<Setup> {
  const config = await findConfig(flags.config);
  return config ? overlay(config.setupFor(STDIN), setupOf(flags)) : setupOf(flags);
}

/** Throws now what would fail every later input: an unknown profile, limit or option. Without those it loads nothing. */
export async function tryOut(setup: Setup, realms: InstalledRealms): Promise<void> {
  const { limits = {}, suppress = [] } = setup.options;
  if (setup.profiles.length + Object.keys(limits).length + suppress.length === 0) return;
  await (await Validators.create(setup, realms)).validate('');
}
