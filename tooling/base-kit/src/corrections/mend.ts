import type { StatedCorrection as Correction } from '@fhir-realms/core/build';

/** Mends one part of a published expression. */
export function mend(key: string, published: string, wrong: string, right: string, reason: string): Correction {
  if (!published.includes(wrong)) throw new Error(`${key} does not have ${wrong}`);
  return { key, published, corrected: published.replace(wrong, () => right), reason };
}

/** A name that stands as a boolean is empty when the element is absent, and an error when it repeats. */
export function askExistence(key: string, published: string, ...names: string[]): Correction {
  const corrected = names.reduce(
    (text, name) => text.replace(new RegExp(`\\b${name}\\b(?!\\.)`), '$&.exists()'),
    published,
  );
  return { key, published, corrected, reason: `Takes ${names.join(' and ')} for a boolean, where exists() was meant.` };
}
