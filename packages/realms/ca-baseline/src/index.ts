import { defineRealm, validatorOf } from '@fhir-realms/core';
import { r4 } from '@fhir-realms/fhir-r4';
import { data } from '../generated/realm.js';

export { profiles } from '../generated/realm.js';
export const realm = defineRealm({ data, base: r4 });
export const validate = validatorOf(realm);
