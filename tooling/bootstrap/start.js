import { fhirRealms } from './command.js';
import { root } from './programs.js';
import { build } from './workspace.js';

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

const args = process.argv.slice(2);
if (args.length > 0) {
  // npm runs scripts in the package's folder, but file names are meant from where the user stands.
  process.exitCode = fhirRealms(args, process.env['INIT_CWD'] ?? process.cwd());
} else {
  build(['@fhir-realms/cli#build', '@fhir-realms/openelis#build']);
  const outcomes = [show('samples/good-patient.json', 0), show('samples/bad-patient.json', 1)];
  process.exitCode = outcomes.every(Boolean) ? 0 : 1;
}
