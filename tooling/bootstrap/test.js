import { installAndBuild, pnpm } from './workspace.js';

installAndBuild();
pnpm(['exec', 'vitest', 'run', ...process.argv.slice(2)], 'stdout');
