import { addSetupFlags } from '../../setup/flags.js';
import type { Subcommand } from '../subcommand.js';

export const exportPage: Subcommand = {
  name: 'export-page',
  define(command) {
    command
      .description('write that page with the installed realms, for any static host')
      .argument('<folder>', 'a new or empty folder, or an earlier export');
    addSetupFlags(command);
  },
  async run(command) {
    const { exportSite } = await import('#commands/export-page/run');
    return exportSite(command.args[0] ?? '', command.opts());
  },
};
