import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describeRule, LOCALES } from '@fhir-realms/core';
import { z } from 'zod';
import { readObject } from '../files.js';
import { REALM_NAME } from '../manifest.js';
import { RealmError } from '../realm-error.js';
import type { RealmFolder } from '../realm-folder.js';

const text = z.string().min(1);
const texts = z.array(text).default([]);

const waiver = z.strictObject({
  rule: text.refine((rule) => describeRule(rule) !== undefined, 'The engine has no such rule'),
  element: text,
  values: text.refine(isRegularExpression, 'Not a regular expression'),
});

const erratumFile = z.strictObject({
  /** The computable names of the resource profiles in which it shows. */
  profile: z.union([text, z.array(text).min(1)]).transform((names) => [names].flat()),
  /** The guide versions that have it, where not all do. */
  versions: z.array(text).min(1).optional(),
  published: text,
  intended: text,
  translations: z.partialRecord(z.enum(LOCALES).exclude(['en']), text).optional(),
  evidence: text,
  invariants: texts,
  elements: texts,
  /** The URLs of the extensions, datatype profiles, value sets and code systems that it changes. */
  definitions: texts,
  /** The rule sets and invariants that the intended reading does without. */
  remove: texts,
  waives: z.array(waiver).default([]),
});

export type ErratumFile = z.infer<typeof erratumFile> & { id: string; file: string };

/** The errata of every guide version, by id. */
export function readErrata({ root, manifest }: RealmFolder): ErratumFile[] {
  const folder = join(root, 'errata');
  const names = (existsSync(folder) ? readdirSync(folder) : []).filter((name) => !name.startsWith('.')).sort();
  const stray = names.find((name) => !name.endsWith('.json') && !names.includes(`${name}.json`));
  if (stray) throw new RealmError(`errata/${stray} belongs to no erratum. Each is errata/<id>.json and errata/<id>/.`);

  return names
    .filter((name) => name.endsWith('.json'))
    .map((name) => {
      const [id, file] = [basename(name, '.json'), `errata/${name}`];
      if (!REALM_NAME.test(id)) throw new RealmError(`${file}: name it with lower-case words joined by hyphens.`);
      const parsed = erratumFile.safeParse(readObject(root, file));
      if (!parsed.success) throw new RealmError(`${file} is not valid:\n${z.prettifyError(parsed.error)}`);
      const unknown = parsed.data.versions?.find((one) => !manifest.versions.some(({ version }) => version === one));
      if (unknown) throw new RealmError(`${file}: realm.json has no guide version ${unknown}.`);
      return { ...parsed.data, id, file };
    });
}

function isRegularExpression(source: string): boolean {
  try {
    new RegExp(source);
    return true;
  } catch {
    return false;
  }
}
