import { defineRealm, validatorOf } from '@fhir-realms/core';
import { r2b } from '@fhir-realms/fhir-r2b';
import { data } from '../generated/realm.js';
import { applicationIdIsOid } from './prose/application-id-is-oid.js';
import { singleAddress } from './prose/single-address.js';

export { profiles } from '../generated/realm.js';
export const realm = defineRealm({ data, base: r2b, proseRules: [singleAddress, applicationIdIsOid] });
export const validate = validatorOf(realm);
