import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { RealmError } from '../realm-error.js';

/** Bundles a realm's `src/` and its generated data into `dist/`, as every package here is bundled. */
export function bundle(root: string): void {
  const script = createRequire(import.meta.url).resolve('@fhir-realms/config/bundle-package.js');
  const { status } = spawnSync(process.execPath, [script, 'src/index.ts'], { cwd: root, stdio: 'inherit' });
  if (status !== 0) throw new RealmError('src/index.ts could not be bundled.');
}
