import { loadCountries, loadCurrencies } from '#libraries';
import type { JsonObject } from '../../model/json.js';
import { memoize } from '../../model/memoize.js';
import type { ConceptFilter } from '../../model/terminology.js';
import type { Answer } from '../answer.js';
import { unknownCodeSystem, type CodeSystem } from '../code-system.js';
import { compareQuantities } from '../compare-quantities.js';
import { countries, COUNTRIES } from './countries.js';
import { isLanguageTag } from './language-tag.js';
import { isMediaType, MEDIA_TYPES } from './media-type.js';
import { isUcumUnit, UCUM } from './ucum.js';

/** A code system that a grammar or an outside registry defines, so that no package can list it. */
export function builtInCodeSystem(url: string): CodeSystem | undefined {
  const defined = (has: (code: string) => Answer, ignoresCase = false): CodeSystem => ({
    ...unknownCodeSystem(url),
    ignoresCase,
    has: memoize(has),
  });
  switch (url) {
    case UCUM:
      return { ...defined(isUcumUnit), matches: matchesUnitFilter };
    case 'urn:ietf:bcp:47':
      return defined(isLanguageTag, true);
    case MEDIA_TYPES:
      return defined(isMediaType, true);
    case COUNTRIES:
      return countries();
    case 'urn:iso:std:iso:3166:-2':
      return defined(isSubdivision);
    case 'http://unstats.un.org/unsd/methods/m49/m49.htm':
      return defined((code) => (/^\d{3}$/.test(code) ? undefined : false));
    case 'urn:iso:std:iso:4217':
      return defined(isCurrency);
    default:
      return undefined;
  }
}

/** https://hl7.org/fhir/R4/ucum.html#filters */
function matchesUnitFilter({ property, op, value }: ConceptFilter, code: string): Answer {
  if (property !== 'canonical' || (op !== '=' && op !== 'in')) return undefined;
  const one = (unit: string): JsonObject => ({ value: 1, system: UCUM, code: unit });
  return value.split(',').some((unit) => compareQuantities(one(code), one(unit)) !== undefined);
}

/** Subdivisions change every year, so only the form and the country can rule one out. */
function isSubdivision(code: string): Answer {
  const country = /^([A-Z]{2})-[A-Z0-9]{1,3}$/.exec(code)?.[1];
  return loadCountries().some(({ alpha2 }) => alpha2 === country) ? undefined : false;
}

/** A currency that only the runtime knows is withdrawn, which suits an old record, or newer than the list. */
function isCurrency(code: string): Answer {
  if (loadCurrencies().some((one) => one.code === code)) return true;
  const names = new Intl.DisplayNames('en', { type: 'currency', fallback: 'none' });
  return /^[A-Z]{3}$/.test(code) && names.of(code) !== undefined ? undefined : false;
}
