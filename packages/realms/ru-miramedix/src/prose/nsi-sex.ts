import { objectAt, stringAt, type ProseRule } from '@fhir-realms/core';
import { PATIENT } from './patient.js';

const GENDERS = ['male', 'female', 'other', 'unknown'];

const GENDERS_BY_NSI_CODE = new Map([
  ['1', ['male']],
  ['2', ['female']],
  ['3', ['other', 'unknown']],
]);

export const nsiSex: ProseRule = {
  id: 'nsi-sex',
  profile: PATIENT,
  element: 'Patient.gender.extension:nsiGender',
  message: {
    en: 'NSI sex {code} goes with the gender {wanted}, but the gender is "{value}". Correct one of them.',
    es: 'El sexo NSI {code} corresponde al género {wanted}, pero el género es "{value}". Corrija uno de los dos.',
    fr: 'Le sexe NSI {code} correspond au genre {wanted}, mais le genre est « {value} ». Corrigez l’un des deux.',
    ru: 'Коду пола НСИ {code} соответствует gender {wanted}, но указано «{value}». Исправьте одно из двух.',
  },
  check(extension, patient) {
    const code = stringAt(objectAt(extension, 'valueCoding'), 'code') ?? '';
    const value = stringAt(patient, 'gender') ?? '';
    const wanted = GENDERS_BY_NSI_CODE.get(code);
    // A code that is in neither list is already an error.
    if (!wanted || !GENDERS.includes(value) || wanted.includes(value)) return undefined;
    return { code, wanted: wanted.join(' / '), value };
  },
};
