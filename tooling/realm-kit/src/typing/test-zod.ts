import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Realm } from '@fhir-realms/core';
import type { IssueParams, ProfileSchema } from '@fhir-realms/core/zod';
import { expect, test } from 'vitest';
import { identifiersFor } from '../build/zod.js';
import { issueLine } from '../fixtures/expectation.js';
import type { readTables } from '../fixtures/read.js';
import type { RealmFolder } from '../realm-folder.js';
import { typeErrors, typesOfFhir } from './compile.js';

type Schemas = Record<string, ProfileSchema<unknown, unknown> | undefined>;

/** Declares the tests that hold a realm's schemas and types to its fixtures. */
export function testZod({ root }: RealmFolder, realm: Realm, { cases }: ReturnType<typeof readTables>): void {
  const versions = realm.guideVersions.map((version) => realm.at(version));
  const identifiers = identifiersFor(versions.flatMap(({ profiles }) => Object.keys(profiles)));
  const homeOf = (name: string): Realm | undefined => versions.find(({ profiles }) => Object.hasOwn(profiles, name));
  const objects = cases.filter(({ fixture }) => typeof fixture.resource === 'object');
  const entry = join(root, 'generated', 'zod.js');

  test("the zod schemas give each fixture's errors", async () => {
    const schemas = (await import(pathToFileURL(entry).href)) as Schemas;
    for (const { fixture, profile, file, line } of objects) {
      const { guideVersion, options, settings, resource, expected } = fixture;
      const plain = schemas[identifiers.get(profile) ?? '']?.at(guideVersion);
      const result = ((options ?? settings) ? plain?.using({ ...options, settings }) : plain)?.safeParse(resource);
      const errors = result?.error?.issues.map((issue) =>
        issueLine((issue as { params?: unknown }).params as IssueParams),
      );
      const wanted = expected.filter(({ severity }) => severity === 'error').map(issueLine);
      expect({ success: result?.success, errors: errors?.sort() ?? [] }, `${file}:${line}`).toEqual({
        success: fixture.valid,
        errors: wanted.sort(),
      });
    }
  });

  test("each valid fixture has its profile's type, and on R4 each type fits @types/fhir's", () => {
    const valid = objects
      .filter(({ fixture, profile }) => fixture.valid && homeOf(profile)?.guideVersion === fixture.guideVersion)
      .map(({ fixture, profile, file, line }) => {
        return `/* ${file}:${line} */ use<zod.${identifiers.get(profile)}>(${JSON.stringify(fixture.resource)});`;
      });
    const fits = [...identifiers].flatMap(([name, id]) => {
      const home = homeOf(name);
      const shape = home?.definitions.find('shape', home.profiles[name] ?? '');
      const hasCounterpart = realm.base.fhirVersion === '4.0.1' && /resource|complex/.test(shape?.kind ?? '');
      return hasCounterpart ? `(value: zod.${id}) => use<fhir.${shape?.type}>(value);` : [];
    });
    const header = [
      `import type * as zod from ${JSON.stringify(entry)};`,
      ...(fits.length > 0 ? [`import type * as fhir from ${typesOfFhir()};`] : []),
      'declare function use<Type>(value: Type): void;',
    ];
    expect(typeErrors(root, [...header, ...valid, ...fits])).toEqual([]);
  });
}
