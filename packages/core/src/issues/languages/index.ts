import { loadTranslations } from '#libraries';
import { en, type Messages } from './en.js';

export const LOCALES = ['en', 'es', 'fr', 'ru'] as const;
export type Locale = (typeof LOCALES)[number];

/** The other languages are a tenth of the time that core takes to load, so they wait until one is asked for. */
export function messagesIn(locale: Locale): Messages {
  return locale === 'en' ? en : (loadTranslations()[locale] as Messages);
}
