const WILDCARDS = new Set(['x', 'X', '*']);

/**
 * Whether a version is one that is asked for. `1.x` and `1.2` cover `1.2.0`, and an edition of SNOMED CT covers its
 * releases. As in HL7's validator, `1` is a version of its own.
 */
export function coversVersion(wanted: string, version: string): boolean {
  if (wanted === version || version.startsWith(`${wanted}/`)) return true;
  const [wantedParts, parts] = [wanted.split('.'), version.split('.')];
  if (wantedParts.length === 1) return WILDCARDS.has(wanted);
  return wantedParts.every((part, index) => part === parts[index] || WILDCARDS.has(part));
}
