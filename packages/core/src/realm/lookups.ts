import { CORE_STRUCTURES, parseCanonical } from '../model/canonical.js';
import type { DefinitionSource } from '../model/definitions.js';
import { findElement } from '../model/find-element.js';
import type { ElementShape, Shape } from '../model/shape.js';

/** A version that the bare URL gives anyway says nothing, and would make every version of a guide differ. */
export function plainCanonical(canonical: string, definitions: DefinitionSource): string {
  const { url, version } = parseCanonical(canonical);
  // A profile's canonical may go on to name one of its elements.
  const [number, element] = version?.split('#') ?? [];
  if (number === undefined) return canonical;
  if ((definitions.find('shape', url) ?? definitions.find('valueSet', url))?.version !== number) return canonical;
  return element === undefined ? url : `${url}#${element}`;
}

/** The definitions that an element's type brings with it, the narrowest first. `base` defines the element's owner. */
export function typeRootsOf(
  { types, contentReference }: ElementShape,
  base: Shape | undefined,
  definitions: DefinitionSource,
): ElementShape[] {
  if (contentReference) {
    const id = contentReference.slice(contentReference.indexOf('#') + 1);
    return [base && findElement(base.root, id)].filter((found) => found !== undefined);
  }
  const [type, another] = types ?? [];
  if (!type) return [];
  const profiles = type.profiles?.length === 1 ? type.profiles : [];
  const canonicals = another ? [`${CORE_STRUCTURES}Element`] : [...profiles, CORE_STRUCTURES + type.code];
  return canonicals.flatMap((canonical) => definitions.find('shape', canonical)?.root ?? []);
}
