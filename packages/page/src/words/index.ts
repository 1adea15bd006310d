import type { Locale } from '@fhir-realms/core';
import { en, type Words } from './en.js';
import { es } from './es.js';
import { fr } from './fr.js';
import { ru } from './ru.js';

export type { Words };
export type Word = Exclude<keyof Words, 'kinds'>;

export const WORDS = { en, es, fr, ru } satisfies Partial<Record<Locale, Words>>;

/** The page may have fewer languages than the validator. */
export type PageLocale = keyof typeof WORDS;

/** The first of these language tags that the page speaks, or else English. */
export function localeAmong(tags: readonly string[]): PageLocale {
  const languages = tags.map((tag) => tag.toLowerCase().split('-')[0] ?? '');
  return languages.find((language): language is PageLocale => Object.hasOwn(WORDS, language)) ?? 'en';
}

/** Puts the page's fixed texts, which index.html names in `data-word` and `data-label`, into a language. */
export function translatePage(locale: PageLocale): void {
  const words = WORDS[locale];
  document.documentElement.lang = locale;
  for (const element of document.querySelectorAll<HTMLElement>('[data-word]')) {
    element.textContent = words[element.dataset['word'] as Word];
  }
  for (const element of document.querySelectorAll<HTMLElement>('[data-label]')) {
    const label = words[element.dataset['label'] as Word];
    element.setAttribute('aria-label', label);
    if (element instanceof HTMLInputElement) element.placeholder = label;
  }
}
