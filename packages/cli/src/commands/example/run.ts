import {
  convert,
  createValidator,
  evaluateFhirPath,
  isObject,
  objectAt,
  parseCanonical,
  UsageError,
  type ElementShape,
  type FhirBase,
  type Fixture,
  type JsonObject,
  type Shape,
} from '@fhir-realms/core';
import { elementsOf } from '@fhir-realms/core/build';
import { findProfile, notFound, openGuides, profileNames, type FoundProfile } from '../../guide-reader/find-profile.js';
import type { Guide } from '../../guide-reader/guide.js';
import { importPackage } from '../../setup/realms/import-package.js';
import { InstalledRealms } from '../../setup/realms/installed.js';
import { EXIT, type ExitCode } from '../../terminal/exit-code.js';
import { formatOfName, writeOutput } from '../../terminal/output.js';
import { tell } from '../../terminal/tell.js';

export interface ExampleFlags {
  realm?: string;
  format?: 'json' | 'xml';
  output?: string;
}

export async function printExample(name: string, flags: ExampleFlags): Promise<ExitCode> {
  const guides = await openGuides(flags.realm, name, new InstalledRealms());
  const found = findProfile(name, guides, true);
  if (!found) throw notFound('profile', name, profileNames(guides), guides);
  const { guide, shape, installed } = found;
  const { fixtures } = await importPackage<{ fixtures: Fixture[] }>(installed.folder, './fixtures');
  const resource = chooseExample(found, fixtures);
  const shown = guide.nameOf(shape.url);
  if (!resource) {
    throw new UsageError(
      `${guide.label} has no valid fixture for ${shown}. See its rules: fhir-realms explain ${shown}`,
    );
  }
  if (shape.kind !== 'resource') tell(`${shown} is not a resource, so this is a resource that uses it.`);
  const { text = '' } = convert(resource, {
    base: guide.base,
    to: flags.format ?? formatOfName(flags.output) ?? 'json',
  });
  await writeOutput([text], flags.output);
  return EXIT.valid;
}

/** Each is validated as it will be printed, with no option or setting. The fewest warnings win, then the earliest. */
export function chooseExample({ guide, shape }: FoundProfile, fixtures: readonly Fixture[]): JsonObject | undefined {
  const { base, realm } = guide;
  if (!realm) return undefined;
  const validator = createValidator({ realms: [realm] });
  // Without a version, the command line would take the default guide version.
  const version = realm.guideVersion === realm.guideVersions[0] ? '' : `|${realm.guideVersion}`;
  const isOwn = ({ profile }: Fixture): boolean => guide.lineage(profile).some(({ url }) => url === shape.url);
  const rank = ({ profile, guideVersion }: Fixture): number =>
    Number(profile !== shape.url) * 2 + Number(guideVersion !== realm.guideVersion);
  const candidates = fixtures
    .filter((fixture) => fixture.valid && (shape.kind !== 'resource' || isOwn(fixture)))
    .sort((a, b) => rank(a) - rank(b));

  let best: { resource: JsonObject; warnings: number } | undefined;
  for (const fixture of candidates) {
    const profile = shape.kind === 'resource' ? shape.url : fixture.profile;
    const resource = claiming(asObject(fixture, base), profile + version);
    const { valid, issues } = validator.validate(resource);
    const isUsed = shape.kind === 'resource' || uses(resource, fixture.profile, shape, guide);
    const warnings = issues.filter(({ severity }) => severity === 'warning').length;
    if (valid && isUsed && warnings < (best?.warnings ?? Infinity)) best = { resource, warnings };
    if (best?.warnings === 0) break;
  }
  return best?.resource;
}

/** An extension shows by its URL. A data type shows by a value in an element that the resource's profile gives that type. */
function uses(resource: JsonObject, profile: string, { type, url }: Shape, guide: Guide): boolean {
  if (type === 'Extension') return JSON.stringify(resource).includes(`"url":${JSON.stringify(url)}`);
  const root = guide.registry.shape(profile)?.root;
  const isTyped = ({ id, types = [] }: ElementShape): boolean =>
    !id.includes(':') && types.some(({ profiles = [] }) => profiles.some((one) => parseCanonical(one).url === url));
  const hasValue = ({ id }: ElementShape): boolean =>
    Boolean(evaluateFhirPath(id.replaceAll('[x]', ''), resource, { base: guide.base }).values?.length);
  return root !== undefined && elementsOf(root).some((element) => isTyped(element) && hasValue(element));
}

function asObject({ resource }: Fixture, base: FhirBase): JsonObject {
  return isObject(resource)
    ? resource
    : (JSON.parse(convert(resource, { base, to: 'json' }).text ?? '{}') as JsonObject);
}

function claiming(resource: JsonObject, profile: string): JsonObject {
  const { resourceType = null, id } = resource;
  const meta = { ...objectAt(resource, 'meta'), profile: [profile] };
  // The first mention of a key gives its place, and the last its value.
  return Object.assign({ resourceType, ...(id && { id }), meta }, resource, { meta });
}
