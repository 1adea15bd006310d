/** One text by language, such as `fr`. English stands in for a language that it lacks. */
export type Translations = { en: string } & Partial<Record<string, string>>;
