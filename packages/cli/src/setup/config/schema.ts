import { LOCALES, type Limits, type Options } from '@fhir-realms/core';
import { z } from 'zod';
import { FAIL_ON } from '../../report/fail-on.js';
import { FHIR_VERSIONS } from '../realms/bases.js';

const text = (description: string): z.ZodString => z.string().regex(/\S/, 'Must not be blank').describe(description);
const flag = (description: string): z.ZodBoolean => z.boolean().describe(description);
const size = (description: string): z.ZodInt => z.int().min(1).describe(description);

const limits = z.strictObject({
  inputBytes: size('The size of one resource.'),
  depth: size('How deep objects or XML elements may nest.'),
  lineBytes: size('The size of one NDJSON line.'),
  packageBytes: size('The unpacked size of a package of definitions.'),
  issues: size('Issues kept for one resource.'),
} satisfies Record<keyof Limits, z.ZodType>);

const options = z
  .strictObject({
    strictExtensions: flag('An extension with no loaded definition is an error.'),
    extensionDomains: z.array(text('A URL prefix whose unknown extensions strictExtensions lets pass.')),
    allowExampleUrls: flag('Accept example.org and the like.'),
    assumeValidRestReferences: flag("Infer a target's type from any reference that looks like a REST URL."),
    securityChecks: flag('A string that holds an HTML tag is an error.'),
    hintAboutNonMustSupport: flag('Note elements that the profile does not mark must-support.'),
    errata: flag("Check a guide's intended rules beside its published ones."),
    bestPractice: z.enum(['ignore', 'hint', 'warning', 'error']).describe('The severity of best-practice invariants.'),
    questionnaire: z.enum(['none', 'check', 'required']).describe('Check a QuestionnaireResponse against its form.'),
    displays: z.enum(['error', 'warning', 'ignore']).describe('The severity of a wrong display.'),
    locale: z.enum(LOCALES).describe('The language of messages.'),
    redact: flag('Leave instance values and source lines out of reports.'),
    limits: limits.partial(),
  } satisfies Record<Exclude<keyof Options, 'suppress'>, z.ZodType>)
  .partial()
  .meta({ id: 'options' });

const definitions = z.array(
  text('A .tgz package, folder or file, from this file, or id#version of an installed package.'),
);

const pattern = text('A glob, from the folder of this file.');

const fileRule = z
  .strictObject({
    match: z.union([pattern, z.array(pattern).min(1)]),
    realm: text("A realm's name.").optional(),
    guideVersion: text("One of the realm's guide versions.").optional(),
    settings: z.record(z.string(), z.string()).describe("The realm's settings, such as siteUrl.").optional(),
    profiles: z.array(text('The name or URL of a profile that every resource must meet.')).optional(),
    fhirVersion: z
      .enum([...FHIR_VERSIONS, ...FHIR_VERSIONS.map((version) => version.slice(0, 3))])
      .describe('Where no realm tells.')
      .optional(),
    definitions: definitions.optional(),
    options: options.optional(),
  })
  .refine((rule) => rule.guideVersion === undefined || rule.realm !== undefined, {
    path: ['guideVersion'],
    error: 'A guide version needs a realm',
  });

const suppression = z.strictObject({
  rule: text('A rule id. "invariant" covers every "invariant:<key>", and * stands for any text.'),
  path: text('A path, where * stands for any text. A part without an index covers every index.'),
  reason: text('Why this is acceptable.'),
});

export const configSchema = z
  .strictObject({
    $schema: z.string(),
    files: z.array(fileRule).describe('The first entry that matches a file applies to it.'),
    options,
    definitions,
    suppress: z.array(suppression),
    failOn: z.array(z.enum(FAIL_ON)).describe('What gives exit 1, beside errors.'),
  })
  .partial()
  .meta({ title: 'fhir-realms.config.json' });

export type ConfigFile = z.infer<typeof configSchema>;

/** The contents of config.schema.json. */
export function configJsonSchema(): object {
  return z.toJSONSchema(configSchema, { target: 'draft-7' });
}
