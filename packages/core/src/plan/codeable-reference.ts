import type { ElementShape } from '../model/shape.js';

/**
 * An element of type CodeableReference states the binding of its `concept` and the targets of its `reference`. This
 * moves them to those children, where the rules look: https://hl7.org/fhir/R5/references.html#CodeableReference
 */
export class CodeableReferenceParts {
  private readonly parts = new Map<ElementShape, ElementShape[]>();

  of(element: ElementShape): ElementShape[] {
    let parts = this.parts.get(element);
    if (!parts) this.parts.set(element, (parts = partsOf(element)));
    return parts;
  }
}

function partsOf({ id, binding, types }: ElementShape): ElementShape[] {
  const part = (name: string): ElementShape => ({ id: `${id}.${name}`, name, max: 1 });
  const type = types?.find(({ code }) => code === 'CodeableReference');
  const { targetProfiles, aggregation, versioning } = type ?? {};
  const parts: ElementShape[] = binding ? [{ ...part('concept'), binding }] : [];
  if (targetProfiles || aggregation || versioning) {
    parts.push({ ...part('reference'), types: [{ code: 'Reference', targetProfiles, aggregation, versioning }] });
  }
  return parts;
}
