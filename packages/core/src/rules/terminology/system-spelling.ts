import { editDistance } from '../../issues/suggest.js';
import { UCUM } from '../../terminology/built-in/ucum.js';
import { LOINC, RXNORM, SNOMED_CT } from '../../terminology/well-known.js';

/** HL7's validator rejects a system that only starts like one of these. */
export const WELL_KNOWN = [SNOMED_CT, LOINC, UCUM, RXNORM];

/** Real URIs that look like slips: editions, implicit value sets, properties, and national forms of ICD-10. */
const LOOK_ALIKES = [
  /^http:\/\/snomed\.info\/x?sct(?:\/\d{6,18}(?:\/version\/\d{8})?)?(?:\?fhir_(?:vs|cm).*)?$/,
  /^http:\/\/snomed\.info\/(?:srt|scg)$/,
  /^http:\/\/loinc\.org\/(?:vs|property)(?:\/|$)/,
  /^http:\/\/hl7\.org\/fhir\/sid\/icd-10-[a-z]{2}$/,
];

const MOST_SLIPS = 2;

export function isLookAlike(system: string): boolean {
  return LOOK_ALIKES.some((pattern) => pattern.test(system));
}

/** The usual slips, and the homes that HL7's own code systems had before R4. */
export function respellings(system: string): string[] {
  const plain = system
    .replace(/^[^/]*\/\/[^/]*|^urn:\w+/i, (start) => start.toLowerCase())
    .replace(/^https:/, 'http:')
    .replace(/\/$|\|.*/, '');
  const moved = /^http:\/\/hl7\.org\/fhir\/(.+)$/.exec(plain)?.[1]?.replace('/', '-');
  return [plain, plain.replace('//www.', '//'), ...(moved ? [`http://terminology.hl7.org/CodeSystem/${moved}`] : [])];
}

/** The URL that is a letter or two away. Another number makes another table or revision, and is no slip. */
export function nearestUrl(system: string, urls: readonly string[]): string | undefined {
  const digitsOf = (url: string): string => url.replace(/\D/g, '');
  const [text, digits] = [system.toLowerCase(), digitsOf(system)];
  const [nearest] = urls
    .filter((url) => Math.abs(url.length - text.length) <= MOST_SLIPS && digitsOf(url) === digits)
    .map((url) => ({ url, slips: slipsBetween(text, url.toLowerCase()) }))
    .filter(({ slips }) => slips <= MOST_SLIPS)
    .sort((one, other) => one.slips - other.slips);
  return nearest?.url;
}

/** URLs share long starts, which cost much to compare and change nothing. */
function slipsBetween(one: string, other: string): number {
  let same = 0;
  while (same < one.length && one[same] === other[same]) same++;
  return editDistance(one.slice(same), other.slice(same));
}
