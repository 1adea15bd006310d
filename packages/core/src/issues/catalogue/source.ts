import { defineMessages } from '../message.js';

/** What is found while reading a stream or choosing a FHIR version, before any validator sees the input. */
export const sourceMessages = defineMessages({
  'limit-line': {
    severity: 'error',
    type: 'too-long',
    meaning: 'An NDJSON line is longer than the limit lineBytes.',
    en: 'The line has more than {limit} bytes. Put one resource on each line, or raise the limit lineBytes.',
    es: 'La línea tiene más de {limit} bytes. Ponga un recurso por línea o aumente el límite lineBytes.',
    fr: 'La ligne dépasse {limit} octets. Placez une ressource par ligne ou relevez la limite lineBytes.',
    ru: 'Строка длиннее {limit} байт. Размещайте по одному ресурсу на строку или увеличьте предел lineBytes.',
  },
  'limit-size/stream': {
    en: 'The input has more than {limit} bytes. Split it, or raise the limit inputBytes.',
    es: 'La entrada tiene más de {limit} bytes. Divídala o aumente el límite inputBytes.',
    fr: 'L’entrée dépasse {limit} octets. Scindez-la ou relevez la limite inputBytes.',
    ru: 'Размер входных данных больше {limit} байт. Разделите их или увеличьте предел inputBytes.',
  },
  'fhir-version/guessed': {
    severity: 'warning',
    en: 'This was checked as FHIR {version}, but has the structure of FHIR {other}, and names no profile that tells which it is. If it is {other}, run again with {expected}.',
    es: 'Se validó como FHIR {version}, pero tiene la estructura de FHIR {other} y no nombra ningún perfil que lo aclare. Si es {other}, repita con {expected}.',
    fr: 'La validation s’est faite en FHIR {version}, mais la structure est celle de FHIR {other} et aucun profil déclaré ne tranche. S’il s’agit de {other}, relancez avec {expected}.',
    ru: 'Ресурс проверен как FHIR {version}, но по структуре это FHIR {other}, а профиль, определяющий версию, не указан. Если это {other}, повторите запуск с {expected}.',
  },
  'phrase/no-issues': {
    en: 'All OK',
    es: 'Todo correcto',
    fr: 'Tout est correct',
    ru: 'Замечаний нет',
  },
});
