/** HL7's packs that the FHIR bases hold, with the version that they hold. */
export const BUILT_IN_PACKS = { 'hl7.terminology.r4': '7.0.1', 'hl7.fhir.uv.extensions.r4': '5.3.0-ballot-tc1' };

const BUILT_IN =
  /^hl7\.(?:fhir\.(?:r\d+b?\.)?(?:core|expansions|examples)|terminology(?:\.r\d+b?)?|fhir\.uv\.extensions(?:\.r\d+b?)?)$/;

export function isBuiltInPackage(id: string): boolean {
  return BUILT_IN.test(id);
}

/** The specification itself. Unlike HL7's terminology, it has no newer copy that a user could bring. */
export function isReleasePackage(id: string): boolean {
  return /^hl7\.fhir\.(?:r\d+b?\.)?(?:core|expansions)$/.test(id);
}

/** For a pack that a newer copy may replace: the version that is built in, and the ids that such a copy may have. */
export function replaceablePack(id: string): { version: string; ids: string[] } | undefined {
  const terminology = BUILT_IN_PACKS['hl7.terminology.r4'];
  if (/^hl7\.terminology(?:\.r4)?$/.test(id)) {
    return { version: terminology, ids: ['hl7.terminology.r4', 'hl7.terminology'] };
  }
  // R5's packs are built in at the same versions as R4's.
  if (id === 'hl7.terminology.r5') return { version: terminology, ids: [id] };
  const isExtensions = /^hl7\.fhir\.uv\.extensions\.r[45]$/.test(id);
  return isExtensions ? { version: BUILT_IN_PACKS['hl7.fhir.uv.extensions.r4'], ids: [id] } : undefined;
}
