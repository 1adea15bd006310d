// Makes `npm install git+…` of this repository work. npm knows nothing of the workspace, so this builds it, and installs
// the packed packages with their dependencies under dist/, which is what npm then takes.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { install } from './install.js';
import { pnpm, root, run } from './programs.js';
import { build, builds } from './workspace.js';

/** The settings of the install that called this, which are not meant for the installs that this makes. */
const INHERITED =
  /^(?:NODE_ENV|npm_config_(?:force|global|location|save.*|package_lock.*|include|omit|only|production))$/i;

const dist = join(root, 'dist');
const entries = join(dist, 'entries');

// npm runs this twice in the clone that it makes in its cache. Any install in a checkout runs it too.
const isGitInstall = /[\\/]_cacache[\\/]tmp[\\/]/.test(root);
if (isGitInstall && !existsSync(entries)) {
  for (const name of Object.keys(process.env)) if (INHERITED.test(name)) Reflect.deleteProperty(process.env, name);
  buildPackages();
  installPacked();
  writeEntries();
}

/** @returns {void} */
function buildPackages() {
  const tasks = builds();
  const realms = tasks.filter(({ folder }) => folder.startsWith('packages/realms/'));
  install(['@fhir-realms/realm-kit', ...tasks.map(({ packageName }) => packageName)]);
  build(['@fhir-realms/realm-kit#build', ...tasks.filter((task) => !realms.includes(task)).map(({ id }) => id)]);
  // Nothing here is built twice, so one process for all packages gains more than Turbo's cache would.
  run('node', ['tooling/realm-kit/bin/realm-kit.js', 'build', ...realms.map(({ folder }) => folder)], {});
  run('node', ['tooling/config/emit-declarations.js', ...tasks.map(({ folder }) => folder)], {});
}

/** @returns {void} */
function installPacked() {
  const packed = join(root, 'node_modules', '.packed');
  pnpm(['--recursive', '--filter={packages/**}', '--config.ignore-scripts=true', 'pack', '--pack-destination', packed]);
  const tarballs = readdirSync(packed).map((file) => relative(dist, join(packed, file)));
  mkdirSync(dist, { recursive: true });
  writeFileSync(join(dist, 'package.json'), '{ "private": true, "type": "module" }\n');
  run('npm', ['install', '--no-save', '--ignore-scripts', '--no-audit', '--no-fund', '--no-bin-links', ...tarballs], {
    cwd: dist,
  });
}

/**
 * Lets `fhir-realms/medme/zod` stand for `@fhir-realms/medme/zod`, and so on. An export cannot point into node_modules.
 * @returns {void}
 */
function writeEntries() {
  const scope = join(dist, 'node_modules', '@fhir-realms');
  for (const name of readdirSync(scope)) {
    const { exports = {} } = JSON.parse(readFileSync(join(scope, name, 'package.json'), 'utf8'));
    for (const subpath of Object.keys(exports).filter((key) => exports[key].types)) {
      const entry = name + subpath.slice(1);
      const text = `export * from '@fhir-realms/${entry}';\n`;
      mkdirSync(dirname(join(entries, entry)), { recursive: true });
      writeFileSync(join(entries, `${entry}.d.ts`), text);
      if (exports[subpath].default) writeFileSync(join(entries, `${entry}.js`), text);
    }
  }
}
