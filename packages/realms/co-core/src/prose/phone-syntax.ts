import type { ProseRule } from '@fhir-realms/core';
import { profiles } from '../../generated/realm.js';

/** `syntax` is as the guide writes it, with a 0 for each digit. */
function syntaxRule(id: string, slice: string, syntax: string): ProseRule {
  const pattern = new RegExp(`^${syntax.replace(/[+()]/g, '\\$&').replaceAll('0', '\\d')}$`);
  return {
    id,
    profile: profiles.CareDeliveryLocationCO,
    element: `Location.telecom:${slice}.value`,
    message: {
      en: 'The guide writes this number as {expected}, with a digit for each 0, but it is "{found}".',
      es: 'La guía escribe este número como {expected}, con un dígito por cada 0, pero es "{found}".',
      fr: 'Le guide écrit ce numéro sous la forme {expected}, avec un chiffre pour chaque 0, mais il vaut « {found} ».',
      ru: 'Руководство требует записывать этот номер как {expected}, где каждый 0 означает цифру, а указано «{found}».',
    },
    check: (value) =>
      typeof value === 'string' && !pattern.test(value) ? { expected: syntax, found: value } : undefined,
  };
}

export const phoneSyntax = syntaxRule('phone-syntax', 'TelecomPhone', '+57(000)000-0000');
export const mobileSyntax = syntaxRule('mobile-syntax', 'TelecomMobile', '(000)000-0000');
