export const STRUCTURES = 'http://hl7.org/fhir/StructureDefinition/';
export const VALUE_SETS = 'http://hl7.org/fhir/ValueSet/';
export const CODE_SYSTEMS = 'http://hl7.org/fhir/';

/** The tables write a URL of the specification without its usual start. Any other URL has a colon. */
export function expand(name: string, start: string): string {
  return name.includes(':') ? name : start + name;
}

export function shorten(url: string, start: string): string {
  return url.startsWith(start) ? url.slice(start.length) : url;
}
