import { defineRealm, validatorOf } from '@fhir-realms/core';
import { r4 } from '@fhir-realms/fhir-r4';
import { data } from '../generated/realm.js';
import { municipalityInDepartment } from './prose/municipality-in-department.js';
import { mobileSyntax, phoneSyntax } from './prose/phone-syntax.js';

export { profiles } from '../generated/realm.js';
export const realm = defineRealm({ data, base: r4, proseRules: [phoneSyntax, mobileSyntax, municipalityInDepartment] });
export const validate = validatorOf(realm);
