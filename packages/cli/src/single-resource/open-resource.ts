import {
  convert,
  declaredProfiles,
  DEFAULT_SETTINGS,
  releasesThatFit,
  UsageError,
  type FhirBase,
  type Issue,
  type JsonObject,
  type Realm,
} from '@fhir-realms/core';
import { describeFileError, gunzipped, isFileError } from '@fhir-realms/core/node';
import { readSource } from '../input/read-source.js';
import { findSources } from '../input/sources.js';
import { readWithin } from '../input/tasks.js';
import { placeOf } from '../report/checked.js';
import type { SetupFlags } from '../setup/flags.js';
import { installedReleases, loadBase, R4 } from '../setup/realms/bases.js';
import { InstalledRealms } from '../setup/realms/installed.js';
import { loadRealm, realmsOfProfile } from '../setup/realms/load.js';
import { releaseOfRealm, resolveSetup } from '../setup/resolve-setup.js';
import { setupOf } from '../setup/setup.js';
import { tell } from '../terminal/tell.js';

export interface OpenResource {
  bytes: Uint8Array;
  sources: { base: FhirBase; realms: Realm[]; packages: (JsonObject | string)[][] };
}

/**
 * Reads one resource, and loads what the flags ask for.
 * @param profilesOf The profiles that tell which realms it needs.
 */
export async function openResource(
  name: string,
  flags: SetupFlags,
  profilesOf: (bytes: Uint8Array) => readonly string[] = declaredProfiles,
): Promise<OpenResource> {
  const bytes = await readOne(name);
  const installed = new InstalledRealms();
  const { asked, packages, releases, notes } = await resolveSetup(setupOf(flags), installed);
  for (const note of notes) tell(note);
  const choices = [...asked, ...profilesOf(bytes).flatMap((profile) => realmsOfProfile(profile, installed))];
  const release = releases[0] ?? choices.map(releaseOfRealm)[0];
  const base = release ? await loadBase(release, installed) : await baseThatFits(bytes, installed);
  const fitting = choices.filter((choice) => releaseOfRealm(choice) === base.fhirVersion);
  const realms = new Set(await Promise.all(fitting.map((choice) => loadRealm(choice))));
  return { bytes, sources: { base, realms: [...realms], packages } };
}

export function tellIssues(name: string, issues: readonly Issue[]): void {
  for (const { line, column, path, message } of issues) {
    tell([placeOf(name, line, column), path, message].filter(Boolean).join(': '));
  }
}

async function readOne(name: string): Promise<Uint8Array> {
  const [source, another] = await findSources([name]);
  if (!source || another) throw new UsageError(`${name} must be one file, but is ${source ? 'several' : 'none'}.`);
  if (source.problem) throw new UsageError(`Cannot read ${source.path}: ${source.problem}.`);
  const limit = DEFAULT_SETTINGS.limits.inputBytes;
  const bytes = await readWithin(gunzipped(readSource(source.path)), limit).catch((error: unknown) => {
    throw isFileError(error) ? new UsageError(`Cannot read ${source.path}: ${describeFileError(error)}.`) : error;
  });
  if (!bytes) throw new UsageError(`${source.path} has more than ${limit} bytes.`);
  return bytes;
}

/** R4, unless the resource has parts that only another release has a place for. */
async function baseThatFits(bytes: Uint8Array, installed: InstalledRealms): Promise<FhirBase> {
  const fits = (base: FhirBase): boolean => convert(bytes, { base, to: 'xml' }).text !== undefined;
  const r4 = await loadBase(R4, installed);
  if (fits(r4)) return r4;
  const others = releasesThatFit(bytes, r4);
  const present = installedReleases(installed);
  for (const { fhirVersion } of others.filter((other) => present.includes(other.fhirVersion))) {
    const base = await loadBase(fhirVersion, installed);
    if (!fits(base)) continue;
    tell(`Read as FHIR ${fhirVersion}, because it does not fit ${R4}.`);
    return base;
  }
  const absent = others.find((other) => !present.includes(other.fhirVersion));
  if (absent)
    tell(`It has the structure of FHIR ${absent.fhirVersion}. Add that with: npm install ${absent.packageName}`);
  return r4;
}
