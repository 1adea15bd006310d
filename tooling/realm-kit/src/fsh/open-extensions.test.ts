import { expect, test } from 'vitest';
import { realmFolder, rulesOf } from '../testing/realm.js';

test('an extension with a value forbids nested extensions unless it allows them', async () => {
  const fsh = `Extension: Open
* extension 0..*
* value[x] only string

Extension: Closed
* value[x] only string`;
  const rules = await rulesOf(realmFolder({ 'profiles/extensions.fsh': fsh }));
  const [open, closed] = ['Open', 'Closed'].map((name) => rules[`http://clinic.test/StructureDefinition/${name}|2`]);
  expect(closed).toContain('Extension.extension prohibited');
  expect(open).not.toContain('Extension.extension prohibited');
  expect(open).toContain('Extension.value[x] type string');
}, 120_000);
