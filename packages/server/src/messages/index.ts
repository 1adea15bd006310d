import { printable } from '@fhir-realms/core/node';
import { en, type Messages } from './en.js';
import { es } from './es.js';
import { fr } from './fr.js';
import { ru } from './ru.js';
import type { ServerRule } from './rules.js';

const LONGEST_VALUE = 500;

export const MESSAGES: Readonly<Record<string, Messages>> = { en, es, fr, ru };

/** In English where the server lacks the language. */
export function messageOf(rule: ServerRule, params: Record<string, string | number>, locale: string): string {
  return (MESSAGES[locale] ?? en)[rule].replace(/\{(\w+)\}/g, (_, name: string) =>
    printable(String(params[name]).slice(0, LONGEST_VALUE)),
  );
}
