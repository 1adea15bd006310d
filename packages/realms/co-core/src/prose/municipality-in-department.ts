import { objectAt, objectsAt, stringAt, type JsonValue, type ProseRule } from '@fhir-realms/core';
import { profiles } from '../../generated/realm.js';

/** A DIVIPOLA municipality code starts with the two-digit code of its department. */
export const municipalityInDepartment: ProseRule = {
  id: 'municipality-in-department',
  profile: profiles.CareDeliveryLocationCO,
  element: 'Location.address',
  message: {
    en: 'The municipality {municipality} is in the department {home}, but the address gives {department}. Correct one of the two codes.',
    es: 'El municipio {municipality} pertenece al departamento {home}, pero la dirección indica {department}. Corrija uno de los dos códigos.',
    fr: 'La commune {municipality} est dans le département {home}, mais l’adresse indique {department}. Corrigez l’un des deux codes.',
    ru: 'Муниципалитет {municipality} относится к департаменту {home}, а в адресе указан {department}. Исправьте один из двух кодов.',
  },
  check(address) {
    const municipality = codeOn(address, '_city', profiles.ExtensionDivipolaMunicipality);
    const department = codeOn(address, '_state', profiles.ExtensionDivipolaDepartment);
    // The bindings report a code of another form.
    if (!/^\d{5}$/.test(municipality) || !/^\d{2}$/.test(department)) return undefined;
    const home = municipality.slice(0, 2);
    return home === department ? undefined : { municipality, department, home };
  },
};

function codeOn(address: JsonValue, part: string, url: string): string {
  const extension = objectsAt(objectAt(address, part), 'extension').find((one) => one['url'] === url);
  return stringAt(objectAt(extension, 'valueCoding'), 'code') ?? '';
}
