import type { PlacedElement } from '../definitions/steps.js';

export type FaultKind = 'base' | 'cycle' | 'empty' | 'path' | 'type';

/** Why a StructureDefinition has no snapshot. */
export class DefinitionFault extends Error {
  constructor(
    readonly kind: FaultKind,
    cause: string,
    readonly element?: PlacedElement,
    /** The definition that would mend it, if it were loaded. */
    readonly missing?: string,
  ) {
    super(cause);
  }
}
