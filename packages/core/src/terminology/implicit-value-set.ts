import type { ConceptFilter, ConceptSet, ValueSetData } from '../model/terminology.js';
import { MEDIA_TYPES } from './built-in/media-type.js';
import { UCUM } from './built-in/ucum.js';
import { LOINC, SNOMED_CT } from './well-known.js';

const OF_SNOMED_CT = /^http:\/\/snomed\.info\/x?sct[^?]*\?fhir_vs(?:=(isa|refset)\/(\d+)$)?/;

/**
 * A value set that its URL defines: https://hl7.org/fhir/R4/snomedct.html#implicit. Without SNOMED CT's or LOINC's
 * content, this still shows that a code of another system is no member.
 */
export function implicitValueSet(url: string): ValueSetData | undefined {
  const set = conceptSetOf(url);
  return set && { url, include: [set] };
}

function conceptSetOf(url: string): ConceptSet | undefined {
  // R4 names the standard itself as the widest value set of an expression's language.
  if (url === 'http://www.rfc-editor.org/bcp/bcp13.txt') return { system: MEDIA_TYPES };
  if (url === `${UCUM}/vs`) return { system: UCUM };
  if (url === `${LOINC}/vs`) return { system: LOINC };
  const undecidable: ConceptFilter = { property: 'url', op: '=', value: url };
  if (url.startsWith(`${LOINC}/vs/`)) return { system: LOINC, filters: [undecidable] };
  const [match, kind, value] = OF_SNOMED_CT.exec(url) ?? [];
  if (match === undefined) return undefined;
  if (url.endsWith('?fhir_vs')) return { system: SNOMED_CT };
  const filter = value === undefined ? undecidable : { property: 'concept', op: kind === 'isa' ? 'is-a' : 'in', value };
  return { system: SNOMED_CT, filters: [filter] };
}
