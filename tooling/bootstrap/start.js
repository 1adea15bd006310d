import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { installAndBuild, isBuilt, root } from './workspace.js';

/**
 * @param {string[]} args
 * @param {string} cwd
 * @returns {number} The exit code.
 */
function fhirRealms(args, cwd) {
  const command = join(root, 'packages', 'cli', 'bin', 'fhir-realms.js');
  return spawnSync(process.execPath, [command, ...args], { cwd, stdio: 'inherit' }).status ?? 2;
}

/**
 * @param {string} sample
 * @param {number} expectedExit
 * @returns {boolean}
 */
function show(sample, expectedExit) {
  const args = ['validate', sample, '--realm', 'openelis'];
  console.log(`\n$ fhir-realms ${args.join(' ')}\n`);
  return fhirRealms(args, root) === expectedExit;
}

if (!isBuilt()) installAndBuild(['build']);

const args = process.argv.slice(2);
if (args.length > 0) {
  // npm runs scripts in the package's folder, but file names are meant from where the user stands.
  process.exitCode = fhirRealms(args, process.env['INIT_CWD'] ?? process.cwd());
} else {
  const outcomes = [show('samples/good-patient.json', 0), show('samples/bad-patient.json', 1)];
  process.exitCode = outcomes.every(Boolean) ? 0 : 1;
}
