import type { ProseRule } from '@fhir-realms/core';
import { PATIENT } from './patient.js';

/** Numbers up to 001-001-998 were issued without check digits. */
const LAST_UNCHECKED = 1_001_998;

export const snilsChecksum: ProseRule = {
  id: 'snils-checksum',
  profile: PATIENT,
  element: 'Patient.identifier:snilsNumber.value',
  message: {
    en: '"{value}" is not a SNILS, which has nine digits and then two check digits that agree with them. Compare it with the patient’s document.',
    es: '"{value}" no es un SNILS, que tiene nueve dígitos seguidos de dos dígitos de control que concuerdan con ellos. Compárelo con el documento del paciente.',
    fr: '« {value} » n’est pas un SNILS, qui compte neuf chiffres suivis de leur clé de contrôle à deux chiffres. Comparez-le au document du patient.',
    ru: '«{value}» не является СНИЛС: нужны девять цифр и соответствующее им двузначное контрольное число. Сверьте номер с документом пациента.',
  },
  check: (value) => (typeof value !== 'string' || isSnils(value) ? undefined : { value }),
};

function isSnils(text: string): boolean {
  const digits = text.replace(/[- ]/g, '');
  if (!/^\d{11}$/.test(digits)) return false;
  const number = digits.slice(0, 9);
  if (Number(number) <= LAST_UNCHECKED) return true;
  const sum = Array.from(number, Number).reduce((total, digit, index) => total + digit * (9 - index), 0);
  // A remainder of 100 is written 00.
  return (sum % 101) % 100 === Number(digits.slice(9));
}
