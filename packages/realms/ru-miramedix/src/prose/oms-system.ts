import { objectAt, objectsAt, stringAt, type ProseRule } from '@fhir-realms/core';
import { PATIENT } from './patient.js';

const POLICY_TYPES = 'urn:oid:1.2.643.5.1.13.13.11.1035';

export const omsSystem: ProseRule = {
  id: 'oms-system',
  profile: PATIENT,
  element: 'Patient.identifier:omsNumber',
  message: {
    en: 'The system of an OMS policy ends with its type, so for type {code} it is "{wanted}", not "{value}". Correct the system or the type.',
    es: 'El sistema de una póliza OMS termina con su tipo, así que para el tipo {code} es "{wanted}", no "{value}". Corrija el sistema o el tipo.',
    fr: 'Le système d’une police OMS se termine par son type : pour le type {code}, c’est « {wanted} » et non « {value} ». Corrigez le système ou le type.',
    ru: 'Система полиса ОМС оканчивается кодом его вида, поэтому для вида {code} нужна «{wanted}», а не «{value}». Исправьте систему или вид полиса.',
  },
  check(identifier) {
    const value = stringAt(identifier, 'system');
    const code = stringAt(objectsAt(objectAt(identifier, 'type'), 'coding')[0], 'code');
    if (value === undefined || code === undefined) return undefined;
    const wanted = `${POLICY_TYPES}:${code}`;
    return value === wanted ? undefined : { code, wanted, value };
  },
};
