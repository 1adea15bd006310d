import { byLoadOrder, byType, createSQLJSPackageDB } from 'fhir-package-loader';
import { expect, test } from 'vitest';
import { PackageIndex } from './package-index.js';

const RESOURCES = ['one', 'two'].flatMap((packageName, index) =>
  [
    { resourceType: 'StructureDefinition', sdFlavor: 'Resource', id: 'a', name: 'a', url: 'http://x.test/a' },
    { resourceType: 'ValueSet', id: 'b', name: 'a', url: 'http://x.test/b' },
    { resourceType: 'StructureDefinition', sdFlavor: 'Profile', id: 'a', name: 'B' },
    { resourceType: 'Patient', id: 'a' },
  ].map((info, place) => ({
    ...info,
    version: `${index}`,
    packageName,
    packageVersion: '1',
    resourcePath: `${packageName}/${place}`,
  })),
);

test("answers as SUSHI's own database does", async () => {
  const [ours, theirs] = [new PackageIndex(), await createSQLJSPackageDB()];
  for (const database of [ours, theirs]) for (const info of RESOURCES) database.saveResourceInfo(info);
  expect(ours.findResourceInfos('a')).toHaveLength(8);

  for (const key of ['a', 'A', 'a|0', 'a|', 'http://x.test/b', 'B|1', '*', '*|1', '', undefined]) {
    for (const type of [undefined, [], ['Profile'], ['ValueSet', 'Resource'], ['StructureDefinition']]) {
      for (const scope of [undefined, 'two', 'one|1', 'one|2']) {
        for (const sort of [undefined, [byType('Profile', 'ValueSet'), byLoadOrder(false)], [byLoadOrder(true)]]) {
          const options = { type, scope, sort, limit: sort && 3 };
          const paths = (database) => database.findResourceInfos(key, options).map((info) => info.resourcePath);
          expect(paths(ours), JSON.stringify([key, options])).toEqual(paths(theirs));
        }
      }
    }
  }
});
