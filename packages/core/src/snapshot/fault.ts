/** Why a StructureDefinition has no snapshot. */
export class DefinitionFault extends Error {
  constructor(
    /** The id of the element at fault, if one is. */
    readonly element: string | undefined,
    cause: string,
  ) {
    super(cause);
  }
}
