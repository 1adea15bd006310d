import { en, type Messages } from './en.js';
import { es } from './es.js';
import { fr } from './fr.js';
import { ru } from './ru.js';

export const LOCALES = ['en', 'es', 'fr', 'ru'] as const;
export type Locale = (typeof LOCALES)[number];

export const MESSAGES: Readonly<Record<Locale, Messages>> = { en, es, fr, ru };
