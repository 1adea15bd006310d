import { installAndBuild, pnpm } from './workspace.js';

installAndBuild(['build', 'types']);
pnpm(['exec', 'vitest', 'run', ...process.argv.slice(2)], 'stdout');
