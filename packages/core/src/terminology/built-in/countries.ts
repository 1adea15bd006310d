import { loadCountries } from '#libraries';
import type { Concept } from '../../model/terminology.js';
import { isSameText, type CodeSystem } from '../code-system.js';

export const COUNTRIES = 'urn:iso:std:iso:3166';

/** ISO leaves these to its users, and Kosovo's XK is among them. */
const USER_ASSIGNED = /^(?:(?:AA|Q[M-Z]|X[A-Z]|ZZ)[A-Z]?|9\d\d)$/;

/** ISO 3166-1, in its three forms: https://hl7.org/fhir/R4/iso3166.html */
export function countries(): CodeSystem {
  const all = loadCountries();
  const concepts = new Map<string, Concept>(
    all.flatMap(({ alpha2, alpha3, numeric, name }) =>
      [alpha2, alpha3, numeric].map((code) => [code, { code, display: name }] as const),
    ),
  );
  return {
    url: COUNTRIES,
    ignoresCase: false,
    has: (code) => concepts.has(code) || (USER_ASSIGNED.test(code) ? undefined : false),
    concept: (code) => concepts.get(code),
    // Only the English names are known, so a name is surely wrong only when it is another country's.
    isDisplay: (code, display) =>
      isSameText(concepts.get(code)?.display, display) ||
      (all.some(({ name }) => isSameText(name, display)) ? false : undefined),
  };
}
