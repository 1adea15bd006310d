import type { fhirtypes, fshrules, fshtypes } from 'fsh-sushi';

/**
 * SUSHI forbids nested extensions in an extension that has a value, but a guide that was not written in FSH may allow
 * them. `* extension 0..*` says so. SUSHI refuses that rule beside a value, so it is taken out here.
 * Returns the names of the extensions that had it.
 */
export function takeOpenExtensions(extensions: readonly fshtypes.Extension[]): Set<string> {
  const open = extensions.filter(
    ({ rules }) => rules.some(allowsNested) && rules.some(({ path }) => path.startsWith('value')),
  );
  for (const extension of open) extension.rules = extension.rules.filter((rule) => !allowsNested(rule));
  return new Set(open.map(({ name }) => name));
}

/** Undoes the prohibition that SUSHI added. */
export function reopen(extension: fhirtypes.StructureDefinition): void {
  extension.findElement('Extension.extension').max = '*';
}

function allowsNested(rule: fshrules.SdRule): boolean {
  return rule.path === 'extension' && 'max' in rule && rule.min === 0 && rule.max === '*';
}
