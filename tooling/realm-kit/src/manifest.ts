import { RELEASES, type RealmManifest } from '@fhir-realms/core';
import { z } from 'zod';
import { RealmError } from './realm-error.js';

export const REALM_NAME = /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/;

const text = z.string().min(1);
const textsByName = z.record(text, text);

const publishedExamples = z.strictObject({
  /** Within the folder of reference material. */
  folder: text,
  options: z.record(text, z.unknown()).optional(),
  /** The examples that are truly at fault, by file name. Each error is `<rule> <path>`. */
  invalid: z.record(text, z.strictObject({ errors: z.array(text).min(1), why: text })).optional(),
});

const guideVersion = z.strictObject({
  version: z.string().regex(/^\w[\w.+-]*$/),
  /** The version that `versions/<version>/` states the difference from. */
  from: text.optional(),
  /** The names or ids of what this version does not inherit. */
  remove: z.array(text).optional(),
  /** The only profiles, extensions, value sets and code systems that this version inherits. */
  only: z.array(text).optional(),
  canonical: z.url().optional(),
  defaultProfiles: textsByName.optional(),
  /** The folder of published definitions that `compare` reads, within the folder of reference material. */
  reference: text.optional(),
  examples: publishedExamples.optional(),
  /** The realm holds only part of what was published. */
  partial: z.boolean().optional(),
  /** The reference holds a guide's source files, whose own versions its publisher replaces with the guide's. */
  restamped: z.boolean().optional(),
});

const manifest = z.strictObject({
  name: z.string().regex(REALM_NAME, 'Use lower-case words joined by hyphens'),
  title: text,
  jurisdiction: z.string().regex(/^([A-Z]{2}(-[A-Z0-9]{1,3})?|\d{3})$/, 'Use an ISO 3166 code, or 001 for the world'),
  fhirVersion: z.enum(RELEASES.map(({ fhirVersion }) => fhirVersion)),
  canonicals: z.tuple([z.url()], z.url()),
  versions: z.tuple([guideVersion], guideVersion).superRefine((versions, context) => {
    const message = faultInVersions(versions);
    if (message) context.addIssue({ code: 'custom', message });
  }),
  defaultProfiles: textsByName,
  settings: z.record(text, z.strictObject({ description: text, replaces: text })).optional(),
  knownMissing: textsByName.optional(),
  /** Why each fault that the build finds in the published guide has no erratum, by the fault's id. */
  knownFaults: textsByName.optional(),
  /** Profiles that may have no fixtures for now. */
  awaitingFixtures: z.array(text).optional(),
  /** Profiles in which every constraint must have a fixture that breaks it. */
  fullyCovered: z.array(text).optional(),
  sources: z.array(z.strictObject({ title: text, url: z.url(), licence: text })),
}) satisfies z.ZodType<RealmManifest>;

export type Manifest = z.infer<typeof manifest>;
export type PublishedExamples = z.infer<typeof publishedExamples>;
export type GuideVersion = z.infer<typeof guideVersion>;

export function parseManifest(value: unknown): Manifest {
  const parsed = manifest.safeParse(value);
  if (!parsed.success) throw new RealmError(`realm.json is not valid:\n${z.prettifyError(parsed.error)}`);
  return parsed.data;
}

function faultInVersions(versions: readonly GuideVersion[]): string | undefined {
  const byName = new Map(versions.map((entry) => [entry.version, entry]));
  if (byName.size < versions.length) return 'A version is listed twice';
  if (versions.filter(({ from }) => from === undefined).length !== 1) {
    return 'Exactly one version must have no "from": the one written in profiles/ and terminology/';
  }
  for (const { version, from: first, remove, only } of versions) {
    if (first === undefined && (remove ?? only)) return `${version} has no "from", so it inherits nothing to leave out`;
    const seen = new Set([version]);
    for (let from = first; from !== undefined; from = byName.get(from)?.from) {
      if (!byName.has(from)) return `"from" names ${from}, which is not listed`;
      if (seen.has(from)) return `${from} is written as a difference from itself`;
      seen.add(from);
    }
  }
  return undefined;
}

export function isKnownMissing(url: string, { knownMissing = {} }: Manifest): boolean {
  return Object.keys(knownMissing).some((key) => (key.endsWith('*') ? url.startsWith(key.slice(0, -1)) : url === key));
}
