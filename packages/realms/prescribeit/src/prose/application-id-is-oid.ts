import type { ProseRule } from '@fhir-realms/core';
import { profiles } from '../../generated/realm.js';

const OID = /^urn:oid:\d+(\.\d+)+$/;

export const applicationIdIsOid: ProseRule = {
  id: 'application-id-is-oid',
  profile: profiles.MessageHeaderApplicationId,
  element: 'Extension.value[x]',
  message: {
    en: 'The application id must be "urn:oid:", the OID of the application, a dot and the number of the instance, but it is "{found}".',
    es: 'El id de la aplicación debe ser "urn:oid:", el OID de la aplicación, un punto y el número de la instancia, pero es "{found}".',
    fr: 'L’identifiant de l’application doit être « urn:oid: », l’OID de l’application, un point et le numéro de l’instance, mais il vaut « {found} ».',
    ru: 'Идентификатор приложения должен состоять из «urn:oid:», OID приложения, точки и номера экземпляра, а указано «{found}».',
  },
  check: (value) => (typeof value === 'string' && !OID.test(value) ? { found: value } : undefined),
};
