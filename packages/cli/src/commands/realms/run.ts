import type { RealmSetting } from '@fhir-realms/core';
import { printable, printableJson } from '@fhir-realms/core/node';
import { InstalledRealms } from '../../setup/realms/installed.js';
import { chooseRealm, loadRealm, type RealmChoice } from '../../setup/realms/load.js';
import { painter } from '../../terminal/colour.js';
import { EXIT, type ExitCode } from '../../terminal/exit-code.js';
import { writeOutput } from '../../terminal/output.js';
import { screenOf } from '../../terminal/screen.js';
import { tell } from '../../terminal/tell.js';
import { wrap } from '../../terminal/words.js';

interface RealmListing {
  name: string;
  title: string;
  jurisdiction: string;
  package: string;
  fhirVersion: string;
  /** The default first. */
  guideVersions: string[];
  /** The version whose profiles are listed. */
  guideVersion: string;
  settings: Record<string, RealmSetting>;
  profiles: { name: string; url: string; defaultFor: string | undefined }[];
}

const LABEL_WIDTH = '  Profiles  '.length;
const PAGE_WIDTH = 100;

export async function listRealms(requests: readonly string[], format: 'text' | 'json'): Promise<ExitCode> {
  const faults: string[] = [];
  const realms = new InstalledRealms(undefined, (fault) => faults.push(fault.message));
  const choices =
    requests.length > 0
      ? requests.map((request) => chooseRealm(request, realms))
      : realms.all().map((installed) => ({ installed }));
  const listings: RealmListing[] = [];
  for (const choice of choices) {
    try {
      listings.push(await describeRealm(choice));
    } catch (fault) {
      if (requests.length > 0) throw fault;
      faults.push(`The realm ${choice.installed.manifest.name} is left out. ${(fault as Error).message}`);
    }
  }
  listings.sort((a, b) => (a.name < b.name ? -1 : 1));
  const text = listings.map((listing) => renderRealm(listing, requests.length > 0)).join('\n');
  const none = faults.length > 0 ? '' : 'No realm is installed. Add one with: npm install @fhir-realms/<name>\n';
  await writeOutput([format === 'json' ? `${printableJson(listings, 2)}\n` : text || none], undefined);
  for (const fault of faults) tell(fault);
  return EXIT.valid;
}

async function describeRealm(choice: RealmChoice): Promise<RealmListing> {
  const { manifest, packageName, packageVersion } = choice.installed;
  const realm = await loadRealm(choice);
  const defaultTypes = new Map(Object.entries(realm.defaultProfiles).map(([type, url]) => [url, type]));
  return {
    name: manifest.name,
    title: manifest.title,
    jurisdiction: manifest.jurisdiction,
    package: `${packageName}@${packageVersion}`,
    fhirVersion: manifest.fhirVersion,
    guideVersions: [...realm.guideVersions],
    guideVersion: realm.guideVersion,
    settings: manifest.settings ?? {},
    profiles: Object.entries(realm.profiles).map(([name, url]) => ({ name, url, defaultFor: defaultTypes.get(url) })),
  };
}

function renderRealm(realm: RealmListing, isDetailed: boolean): string {
  const screen = screenOf(undefined);
  const paint = painter(screen.colour);
  const row = (label: string, lines: readonly string[]): string[] =>
    lines.map((line, index) => paint('dim', `  ${index === 0 ? label : ''}`.padEnd(LABEL_WIDTH)) + printable(line));
  const [defaultVersion, ...others] = realm.guideVersions;
  const versions = [others.length > 0 ? `${defaultVersion} (default)` : defaultVersion, ...others].join(', ');
  const profiles = isDetailed
    ? realm.profiles.flatMap(({ name, url, defaultFor }) => [
        defaultFor ? `${name} (default for ${defaultFor})` : name,
        `  ${url}`,
      ])
    : wrap(realm.profiles.map(({ name }) => name).join(', '), Math.min(screen.width, PAGE_WIDTH) - LABEL_WIDTH);
  const lines = [
    `${paint('bold', printable(realm.name))}  ${printable(realm.title)}`,
    ...row('Package', [realm.package]),
    ...row('Guide', [`${versions}, on FHIR ${realm.fhirVersion}`]),
    ...row(
      'Settings',
      Object.entries(realm.settings).map(([name, { description }]) => `${name}: ${description}`),
    ),
    ...row('Profiles', profiles),
  ];
  return `${lines.join('\n')}\n`;
}
