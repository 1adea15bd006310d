import { listAt, type ProseRule } from '@fhir-realms/core';
import { profiles } from '../../generated/realm.js';

/** The profile allows twenty addresses, and its text allows a clinic's or a pharmacy's system to send one. */
export const singleAddress: ProseRule = {
  id: 'single-address',
  profile: profiles.SharedHealthOrganization,
  element: 'Organization',
  message: {
    en: 'An EMR or a pharmacy system must send one address for an organization, but there are {count}. Keep one.',
    es: 'Un sistema clínico o de farmacia debe enviar una sola dirección por organización, pero hay {count}. Conserve una.',
    fr: 'Un DME ou un système de pharmacie doit envoyer une seule adresse par organisation, mais il y en a {count}. Gardez-en une.',
    ru: 'Система клиники или аптеки должна передавать один адрес организации, а указано адресов: {count}. Оставьте один.',
  },
  check(organization) {
    const count = listAt(organization, 'address').length;
    return count > 1 ? { count } : undefined;
  },
};
