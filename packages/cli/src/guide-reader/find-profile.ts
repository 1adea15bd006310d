import { CORE_STRUCTURES, parseCanonical, suggest, UsageError, type Shape } from '@fhir-realms/core';
import type { InstalledRealm, InstalledRealms } from '../setup/realms/installed.js';
import { chooseRealm, loadRealm, realmsOfProfile } from '../setup/realms/load.js';
import { Guide } from './guide.js';

export interface RealmGuide {
  guide: Guide;
  installed: InstalledRealm;
}

export interface FoundProfile extends RealmGuide {
  shape: Shape;
}

/** The realm that was asked for; else the one that a URL points to; else each at its default version. */
export async function openGuides(
  request: string | undefined,
  name: string,
  realms: InstalledRealms,
): Promise<RealmGuide[]> {
  const pointed = request === undefined ? realmsOfProfile(name, realms) : [chooseRealm(request, realms)];
  const choices = pointed.length > 0 ? pointed : realms.all().map((installed) => ({ installed }));
  return Promise.all(
    choices.map(async (choice) => ({ installed: choice.installed, guide: Guide.of(await loadRealm(choice)) })),
  );
}

/**
 * By computable name, id or URL.
 * @param takesType A resource type stands for the realm's default profile.
 */
export function findProfile(name: string, guides: readonly RealmGuide[], takesType: boolean): FoundProfile | undefined {
  const { url: asked, version } = parseCanonical(name);
  const found = guides.flatMap((one) => {
    const { profiles = {}, defaultProfiles = {} } = one.guide.realm ?? {};
    const url =
      Object.entries(profiles).find(([own]) => own.toLowerCase() === asked.toLowerCase())?.[1] ??
      Object.values(profiles).find((own) => own === asked || own.endsWith(`/${asked}`)) ??
      Object.entries(defaultProfiles).find(([type]) => takesType && type === asked)?.[1];
    const shape = url && one.guide.registry.shape(version === undefined ? url : `${url}|${version}`);
    return shape ? [{ ...one, shape }] : [];
  });
  if (found.length > 1) {
    const choices = found.map(
      ({ guide, installed, shape }) => `--realm ${installed.manifest.name} for ${guide.nameOf(shape.url)}`,
    );
    throw new UsageError(`Several realms have "${name}". Choose one:\n${choices.join('\n')}`);
  }
  return found[0];
}

/** One of FHIR's own types, profiles or extensions. */
export function findInBase(name: string, guide: Guide): Shape | undefined {
  return guide.base.definitions.find('shape', name.includes(':') ? name : CORE_STRUCTURES + name);
}

export function profileNames(guides: readonly RealmGuide[]): string[] {
  return guides.flatMap(({ guide }) => Object.keys(guide.realm?.profiles ?? {}));
}

const MOST_SUGGESTED = 6;

/** Says where else a profile is, or what is nearly called so. */
export function notFound(
  what: string,
  name: string,
  known: readonly string[],
  guides: readonly RealmGuide[],
): UsageError {
  if (guides.some(({ installed }) => installed.manifest.name === name)) {
    return new UsageError(`${name} is a realm. Name one of its profiles, which \`fhir-realms realms ${name}\` lists.`);
  }
  const elsewhere = guides.flatMap(({ guide: { realm } }) =>
    (realm?.guideVersions ?? [])
      .filter((version) =>
        Object.entries(realm?.at(version).profiles ?? {})
          .flat()
          .includes(name),
      )
      .map((version) => `--realm ${realm?.name}@${version}`),
  );
  const words = name
    .replace(/^\w+:/, '')
    .split(/(?<=[a-z])(?=[A-Z])|[\s_-]+/)
    .map((word) => word.toLowerCase());
  const containing =
    name.length > 2 ? known.filter((one) => words.every((word) => one.toLowerCase().includes(word))) : [];
  const near = [...new Set([suggest(name, known) ?? [], containing].flat())].slice(0, MOST_SUGGESTED);
  const advice =
    elsewhere.length > 0
      ? `Another guide version has it: ${elsewhere.join(' or ')}.`
      : near.length > 0
        ? `Did you mean ${near.join(', ').replace(/, (?!.*,)/, ' or ')}?`
        : '`fhir-realms realms` lists the profiles.';
  const [only, another] = guides;
  return new UsageError(`There is no ${what} "${name}"${only && !another ? ` in ${only.guide.label}` : ''}. ${advice}`);
}
