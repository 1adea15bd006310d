import { STDIN } from '../input/read-source.js';
import { tell } from '../terminal/tell.js';
import { findConfig } from './config/find-config.js';
import type { ConfiguredFlags } from './flags.js';
import { InstalledRealms } from './realms/installed.js';
import { resolveSetup, type ResolvedSetup } from './resolve-setup.js';
import { overlay, setupOf, type Setup } from './setup.js';
import { Validators } from './validators.js';

export interface ConfiguredSetup {
  setup: Setup;
  resolved: ResolvedSetup;
  realms: InstalledRealms;
}

/** The setup for inputs that are yet to come and have no path, so that only the configuration's top level applies. */
export async function configuredSetup(flags: ConfiguredFlags): Promise<ConfiguredSetup> {
  const config = await findConfig(flags.config);
  const setup = config ? overlay(config.setupFor(STDIN), setupOf(flags)) : setupOf(flags);
  const realms = new InstalledRealms();
  const resolved = await resolveSetup(setup, realms);
  await checkSetup(setup, realms);
  resolved.notes.forEach(tell);
  return { setup, resolved, realms };
}

/** Throws now what would fail every later input: an unknown profile, limit or option. Without those it loads nothing. */
async function checkSetup(setup: Setup, realms: InstalledRealms): Promise<void> {
  const { limits = {}, suppress = [] } = setup.options;
  if (setup.profiles.length + Object.keys(limits).length + suppress.length === 0) return;
  await (await Validators.create(setup, realms)).validate('');
}
