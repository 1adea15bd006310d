import { expect, test } from 'vitest';
import { parseManifest } from './manifest.js';
import { MANIFEST } from './testing/realm.js';

test.each([
  [{ fhirVersion: '6.0.0' }, 'at fhirVersion'],
  [{ defaultProfile: {} }, 'Unrecognized key: "defaultProfile"'],
  [{ versions: [{ version: '../1' }] }, 'at versions[0].version'],
  [{ versions: [{ version: '1' }, { version: '1' }] }, 'listed twice'],
  [{ versions: [{ version: '1' }, { version: '2' }] }, 'Exactly one version must have no "from"'],
  [{ versions: [{ version: '1' }, { version: '2', from: '3' }] }, '"from" names 3'],
  [
    { versions: [{ version: '1' }, { version: '2', from: '3' }, { version: '3', from: '2' }] },
    'a difference from itself',
  ],
])('refuses %j', (change, message) => {
  expect(() => parseManifest({ ...MANIFEST, ...change })).toThrow(message);
});
