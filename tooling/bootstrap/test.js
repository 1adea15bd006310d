import { relative, resolve, sep } from 'node:path';
import { sourceFiles } from './files.js';
import { pnpm, root } from './programs.js';
import { build, builds } from './workspace.js';

/**
 * The test files that Vitest may choose, or more: it takes each argument that is no option as part of a path.
 * @param {string[]} args
 * @returns {string[]}
 */
function testFiles(args) {
  const files = sourceFiles().filter((file) => file.endsWith('.test.ts'));
  if (args[0]?.startsWith('-') ?? true) return files;
  const parts = args.map((arg) => relative(root, resolve(root, arg)).replaceAll(sep, '/').toLowerCase());
  const chosen = files.filter((file) => parts.some((part) => file.toLowerCase().includes(part)));
  return chosen.length > 0 ? chosen : files;
}

const args = process.argv.slice(2);
const files = testFiles(args);
// A realm's tests need that realm. The others use packages that they cannot depend on, as core's use the bases.
const targets = files.every((file) => file.startsWith('packages/realms/'))
  ? builds().flatMap(({ id, folder }) => (files.some((file) => file.startsWith(`${folder}/`)) ? id : []))
  : ['build', '--filter=!@fhir-realms/bench', '--filter=!@fhir-realms/package-check'];

// The tests of the generated types compile against core's.
build([...targets, '@fhir-realms/core#declarations']);
pnpm(['exec', 'vitest', 'run', ...args], 'stdout');
