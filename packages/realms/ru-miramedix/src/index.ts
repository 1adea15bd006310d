import { defineRealm, validatorOf } from '@fhir-realms/core';
import { r4 } from '@fhir-realms/fhir-r4';
import { data } from '../generated/realm.js';
import { nsiSex } from './prose/nsi-sex.js';
import { omsSystem } from './prose/oms-system.js';
import { snilsChecksum } from './prose/snils-checksum.js';

export { profiles } from '../generated/realm.js';
export const realm = defineRealm({ data, base: r4, proseRules: [snilsChecksum, omsSystem, nsiSex] });
export const validate = validatorOf(realm);
