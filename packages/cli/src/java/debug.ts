import { loadPackages } from '@fhir-realms/core/node';
import { InstalledRealms } from '../setup/realms/installed.js';
import { tell } from '../terminal/tell.js';
import { counted } from '../terminal/words.js';

/** What `-debug` adds: the command that the parameters stand for, and what it has to work with. */
export async function tellWhatRuns(args: readonly string[]): Promise<void> {
  tell(`Running: fhir-realms ${args.map(quoted).join(' ')}`);
  for (const { packageName, packageVersion, folder } of new InstalledRealms().all()) {
    tell(`Installed: ${packageName}@${packageVersion}, in ${folder}`);
  }
  const guides = args.flatMap((arg) => /^--ig=(.+)/s.exec(arg)?.[1] ?? []);
  const { packages } = await loadPackages(guides, { recurse: args.includes('--recurse') });
  for (const { id, version, fhirVersion, definitions, location } of packages) {
    const name = id ? ` of ${id}#${version}` : '';
    const release = fhirVersion ? ` for FHIR ${fhirVersion}` : '';
    tell(`Loading: ${counted(definitions.length, 'definition')}${name}${release}, from ${location}`);
  }
}

function quoted(arg: string): string {
  return /^[\w@%+=:,./-]+$/.test(arg) ? arg : `'${arg.replaceAll("'", "'\\''")}'`;
}
