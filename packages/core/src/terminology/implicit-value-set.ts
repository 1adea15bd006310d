import type { ValueSetData } from '../model/terminology.js';
import { MEDIA_TYPES } from './built-in/media-type.js';

const IMPLICIT: readonly [pattern: RegExp, system: string][] = [
  [/^http:\/\/snomed\.info\/sct[^?]*\?fhir_vs/, 'http://snomed.info/sct'],
  [/^http:\/\/loinc\.org\/vs(\/|$)/, 'http://loinc.org'],
  [/^http:\/\/unitsofmeasure\.org\/vs$/, 'http://unitsofmeasure.org'],
];

/**
 * A value set that its URL defines: https://hl7.org/fhir/R4/snomedct.html#implicit. Without SNOMED CT's or LOINC's
 * content, this still shows that a code of another system is no member.
 */
export function implicitValueSet(url: string): ValueSetData | undefined {
  // R4 names the standard itself as the widest value set of an expression's language.
  if (url === 'http://www.rfc-editor.org/bcp/bcp13.txt') return { url, include: [{ system: MEDIA_TYPES }] };
  const system = IMPLICIT.find(([pattern]) => pattern.test(url))?.[1];
  if (system === undefined) return undefined;
  const isWhole = /(\/vs|\?fhir_vs)$/.test(url);
  return { url, include: [isWhole ? { system } : { system, filters: [{ property: 'url', op: '=', value: url }] }] };
}
